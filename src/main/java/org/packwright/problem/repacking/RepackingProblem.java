package org.packwright.problem.repacking;

import java.util.List;
import java.util.function.Supplier;
import org.packwright.core.Header;
import org.packwright.core.Method;
import org.packwright.core.Sense;
import org.packwright.core.Text;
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
import org.packwright.problem.Step;

/** The repacking problem. */
public final class RepackingProblem extends NamedProblem<Repacking, Plan> {
  public static final RepackingProblem INSTANCE = new RepackingProblem();

  private RepackingProblem() {
    super(
        "repacking",
        Sense.MINIMISE,
        "the fewest moves that turn one packing of bins into another",
        Repacking.class);
  }

  @Override
  public Verification verify(Repacking instance, Plan plan) {
    return PlanVerifier.verify(instance, plan);
  }

  @Override
  public Codec<Repacking, Plan> codec() {
    return new BinsCodec<>("spareBins") {
      @Override
      public Repacking read(Field document, Scaler scaler, Supplier<Header> header) {
        Bins bins = BinsReader.read(document, scaler, true);
        return new Repacking(
            header.get(),
            bins,
            document
                .optional("spareBins")
                .map(field -> (int) field.integer(0, Integer.MAX_VALUE))
                .orElse(0));
      }

      @Override
      public Data.Struct write(Repacking instance) {
        return instance.spareBins() == 0
            ? super.write(instance)
            : super.write(instance).with("spareBins", instance.spareBins());
      }

      @Override
      public PlainText plain(Repacking instance) {
        return addWrittenOut(
            new PlainText()
                .line(
                    instance.bins().binCount(),
                    instance.bins().statedCapacity(),
                    instance.spareBins()),
            instance.bins());
      }

      @Override
      public List<String> solutionFields() {
        return List.of("moves");
      }

      @Override
      public Plan readSolution(Field solution) {
        return new Plan(readMoves(solution.allowOnly(solutionFields()).get("moves")));
      }

      @Override
      public Plan readPrinted(Repacking instance, List<String> lines) {
        return new Plan(PlanText.readMoves(lines));
      }

      @Override
      public Data.Struct writeSolution(Plan plan) {
        return Data.struct().with("moves", writeMoves(plan.moves()));
      }
    };
  }

  @Override
  public Generator<Repacking> generator() {
    return new BinsGenerator<>(
        (header, bins, spare) -> new Repacking(header, bins, spare),
        Repacking::spareBins,
        0,
        rng -> rng.oneIn(6) ? 1 : 0);
  }

  @Override
  public List<Method<Repacking, Plan>> algorithms() {
    return List.of(
        new FewestMovesSearch(),
        new GreedyPlanner(),
        new SmallItemsPlanner(),
        new SettleItems(),
        LabelledSearch.forRepacking());
  }

  @Override
  public List<Step<Repacking, Plan>> nativePlan(Repacking instance) {
    return List.of(
        Step.of(new GreedyPlanner()),
        Step.of(new SettleItems()),
        Step.of(new SmallItemsPlanner()),
        Step.of(new FewestMovesSearch()));
  }

  @Override
  public Method<Repacking, Plan> choco() {
    return BinsChoco.forRepacking();
  }

  @Override
  public List<Formulation<Repacking, Plan>> formulations() {
    return SequenceFormulations.of(
        BinsTimeFormulation.forRepacking(), BinsGraphFormulation.forRepacking());
  }

  @Override
  public MiniZincModel<Repacking, Plan> miniZinc() {
    return BinsMiniZinc.forRepacking();
  }

  @Override
  public String describe(Repacking instance) {
    return instance.bins().describe()
        + (instance.spareBins() == 0 ? "" : ", " + Text.count(instance.spareBins(), "spare bin"));
  }

  @Override
  public List<String> describe(Repacking instance, Plan plan) {
    return PlanText.moves(
        PlanVerifier.atSource(instance.bins(), instance.spareBins()), plan.moves());
  }

  @Override
  public List<Picture> pictures(Repacking instance, Plan plan) {
    return PlanPictures.of(instance.bins(), instance.spareBins(), plan.moves());
  }

  @Override
  public List<String> remarks(Repacking instance, Plan plan) {
    return PlanText.remarks(instance.bins(), instance.spareBins(), plan.moves());
  }
}
