package org.packwright.problem.repacking;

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
import org.packwright.linear.SequenceFormulations;
import org.packwright.problem.Codec;
import org.packwright.problem.Generator;
import org.packwright.problem.MiniZincModel;
import org.packwright.problem.NamedProblem;
import org.packwright.problem.Picture;
import org.packwright.problem.PlainText;
import org.packwright.problem.PrintedLines;
import org.packwright.problem.Step;

/** The question with which Kam et al. close: how many spare bins make a repacking possible. */
public final class SpareBinProblem extends NamedProblem<SpareBinRepacking, SparePlan> {
  public static final SpareBinProblem INSTANCE = new SpareBinProblem();

  private SpareBinProblem() {
    super(
        "spare-bin-repacking",
        Sense.MINIMISE,
        "the fewest spare bins that make a repacking possible",
        SpareBinRepacking.class);
  }

  @Override
  public Verification verify(SpareBinRepacking instance, SparePlan plan) {
    return PlanVerifier.verify(instance, plan);
  }

  @Override
  public Codec<SpareBinRepacking, SparePlan> codec() {
    return new BinsCodec<>() {
      @Override
      public SpareBinRepacking read(Field document, Scaler scaler, Supplier<Header> header) {
        Bins bins = BinsReader.read(document, scaler, true);
        return new SpareBinRepacking(header.get(), bins);
      }

      @Override
      public PlainText plain(SpareBinRepacking instance) {
        return addWrittenOut(
            new PlainText().line(instance.bins().binCount(), instance.bins().statedCapacity()),
            instance.bins());
      }

      @Override
      public List<String> solutionFields() {
        return List.of("moves", "spareBins");
      }

      @Override
      public SparePlan readSolution(Field solution) {
        return new SparePlan(
            (int)
                solution
                    .allowOnly(solutionFields())
                    .get("spareBins")
                    .integer(Integer.MIN_VALUE, Integer.MAX_VALUE),
            readMoves(solution.get("moves")));
      }

      @Override
      public SparePlan readPrinted(SpareBinRepacking instance, List<String> lines) {
        return new SparePlan(
            Integer.parseInt(
                PrintedLines.line(
                        lines, "spare bins: (\\d{1,9})(,.*+)?", "its number of spare bins")
                    .group(1)),
            PlanText.readMoves(lines));
      }

      @Override
      public Data.Struct writeSolution(SparePlan plan) {
        return Data.struct()
            .with("spareBins", plan.spareBins())
            .with("moves", writeMoves(plan.moves()));
      }
    };
  }

  @Override
  public Generator<SpareBinRepacking> generator() {
    return new BinsGenerator<>(
        (header, bins, unused) -> new SpareBinRepacking(header, bins), instance -> 0, 0, rng -> 0);
  }

  @Override
  public List<Method<SpareBinRepacking, SparePlan>> algorithms() {
    return List.of(new FewestSparesSearch(), new SparePlanners(), LabelledSearch.forSpareBins());
  }

  @Override
  public List<Step<SpareBinRepacking, SparePlan>> nativePlan(SpareBinRepacking instance) {
    return List.of(Step.of(new SparePlanners()), Step.of(new FewestSparesSearch()));
  }

  @Override
  public Method<SpareBinRepacking, SparePlan> choco() {
    return BinsChoco.forSpareBins();
  }

  @Override
  public List<Formulation<SpareBinRepacking, SparePlan>> formulations() {
    return SequenceFormulations.of(
        BinsTimeFormulation.forSpareBins(), BinsGraphFormulation.forSpareBins());
  }

  @Override
  public MiniZincModel<SpareBinRepacking, SparePlan> miniZinc() {
    return BinsMiniZinc.forSpareBins();
  }

  @Override
  public String describe(SpareBinRepacking instance) {
    return instance.bins().describe();
  }

  @Override
  public List<String> describe(SpareBinRepacking instance, SparePlan plan) {
    String spares =
        "spare bins: "
            + plan.spareBins()
            + (plan.spareBins() == 0 ? "" : ", numbered from " + instance.bins().binCount());
    return Stream.concat(
            Stream.of(spares),
            PlanText.moves(PlanVerifier.atSource(instance.bins(), plan.spareBins()), plan.moves())
                .stream())
        .toList();
  }

  @Override
  public List<Picture> pictures(SpareBinRepacking instance, SparePlan plan) {
    return PlanPictures.of(instance.bins(), plan.spareBins(), plan.moves());
  }

  @Override
  public List<String> remarks(SpareBinRepacking instance, SparePlan plan) {
    return PlanText.remarks(instance.bins(), plan.spareBins(), plan.moves());
  }
}
