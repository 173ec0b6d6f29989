package org.packwright.problem.repacking;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.packwright.core.Header;
import org.packwright.core.Method;
import org.packwright.core.Sense;
import org.packwright.core.Verification;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Scaler;
import org.packwright.linear.Formulation;
import org.packwright.problem.Codec;
import org.packwright.problem.Generator;
import org.packwright.problem.MiniZincModel;
import org.packwright.problem.NamedProblem;
import org.packwright.problem.Picture;
import org.packwright.problem.PlainText;
import org.packwright.problem.Step;

/** Repacking within parts of a bounded number of bins. */
public final class PartitionedProblem extends NamedProblem<PartitionedRepacking, PartitionedPlan> {
  public static final PartitionedProblem INSTANCE = new PartitionedProblem();

  private PartitionedProblem() {
    super(
        "partitioned-repacking",
        Sense.MINIMISE,
        "the fewest moves when no item leaves its small group of bins",
        PartitionedRepacking.class);
  }

  @Override
  public Verification verify(PartitionedRepacking instance, PartitionedPlan plan) {
    return PlanVerifier.verify(instance, plan);
  }

  @Override
  public Codec<PartitionedRepacking, PartitionedPlan> codec() {
    return new BinsCodec<>("partSize") {
      @Override
      public PartitionedRepacking read(Field document, Scaler scaler, Supplier<Header> header) {
        Bins bins = BinsReader.read(document, scaler, false);
        return new PartitionedRepacking(
            header.get(), bins, (int) document.get("partSize").integer(1, Integer.MAX_VALUE));
      }

      @Override
      public Data.Struct write(PartitionedRepacking instance) {
        return super.write(instance).with("partSize", instance.partSize());
      }

      @Override
      public PlainText plain(PartitionedRepacking instance) {
        Bins bins = instance.bins();
        PlainText text =
            new PlainText()
                .line(
                    bins.source().size(),
                    bins.target().size(),
                    bins.statedCapacity(),
                    instance.partSize());
        Stream.concat(bins.source().stream(), bins.target().stream())
            .forEach(
                group ->
                    text.line(
                        Stream.concat(
                            Stream.of(group.count(), group.bin().itemCount()),
                            bins.stated(group.bin()).stream())));
        return text;
      }

      @Override
      public List<String> solutionFields() {
        return List.of("parts");
      }

      @Override
      public PartitionedPlan readSolution(Field solution) {
        return new PartitionedPlan(
            solution
                .allowOnly(solutionFields())
                .get("parts")
                .map(
                    part ->
                        new PartitionedPlan.Part(
                            part.allowOnly(List.of("count", "bins", "moves"))
                                .optional("count")
                                .map(count -> count.integer(Long.MIN_VALUE, Long.MAX_VALUE))
                                .orElse(1L),
                            part.get("bins").map(bin -> bin.map(Field::number)),
                            readMoves(part.get("moves")))));
      }

      @Override
      public PartitionedPlan readPrinted(PartitionedRepacking instance, List<String> lines) {
        return PlanText.readParts(lines);
      }

      @Override
      public Data.Struct writeSolution(PartitionedPlan plan) {
        return Data.struct()
            .with(
                "parts",
                Data.list(
                    plan.parts(),
                    part ->
                        Data.struct()
                            .with("count", part.count())
                            .with("bins", Data.list(part.bins(), bin -> Data.list(bin, Data::of)))
                            .with("moves", writeMoves(part.moves()))));
      }
    };
  }

  @Override
  public Generator<PartitionedRepacking> generator() {
    return new BinsGenerator<>(
        PartitionedRepacking::new,
        PartitionedRepacking::partSize,
        1,
        rng -> rng.oneIn(12) ? 1 : 2 + rng.below(2));
  }

  @Override
  public List<Method<PartitionedRepacking, PartitionedPlan>> algorithms() {
    return List.of(new PartSearch(), new Rounding(), new PartitionBruteForce());
  }

  @Override
  public List<Step<PartitionedRepacking, PartitionedPlan>> nativePlan(
      PartitionedRepacking instance) {
    return List.of(
        Step.briefly(new PartSearch(), Duration.ofMillis(200)),
        Step.of(new Rounding()),
        Step.of(new PartSearch()));
  }

  @Override
  public Method<PartitionedRepacking, PartitionedPlan> choco() {
    return BinsChoco.forPartitions();
  }

  @Override
  public List<Formulation<PartitionedRepacking, PartitionedPlan>> formulations() {
    return List.of(new PartitionFormulation(), new ContractedFormulation());
  }

  @Override
  public MiniZincModel<PartitionedRepacking, PartitionedPlan> miniZinc() {
    return BinsMiniZinc.forPartitions();
  }

  @Override
  public String describe(PartitionedRepacking instance) {
    return instance.bins().describe() + ", parts of " + instance.partSize();
  }

  @Override
  public List<String> describe(PartitionedRepacking instance, PartitionedPlan plan) {
    return PlanText.parts(instance.bins(), plan);
  }

  @Override
  public List<Picture> pictures(PartitionedRepacking instance, PartitionedPlan plan) {
    return PlanPictures.of(instance.bins(), plan);
  }
}
