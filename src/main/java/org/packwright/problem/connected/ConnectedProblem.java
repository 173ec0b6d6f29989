package org.packwright.problem.connected;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.packwright.core.Header;
import org.packwright.core.Method;
import org.packwright.core.Text;
import org.packwright.core.Verification;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Scaler;
import org.packwright.linear.Formulation;
import org.packwright.problem.Codec;
import org.packwright.problem.Family;
import org.packwright.problem.Generator;
import org.packwright.problem.MiniZincModel;
import org.packwright.problem.Picture;
import org.packwright.problem.PlainText;
import org.packwright.problem.Step;
import org.packwright.problem.items.BruteForce;
import org.packwright.problem.items.ItemPictures;
import org.packwright.problem.items.ItemProblem;
import org.packwright.problem.items.ItemShrinker;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.ItemsMiniZinc;
import org.packwright.problem.items.LinkedItemsCodec;
import org.packwright.problem.items.LinkedItemsGenerator;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.Values;
import org.packwright.problem.subgraph.TreewidthDp;

/** The connected knapsack problem. */
public final class ConnectedProblem extends ItemProblem<ConnectedKnapsack> {
  public static final ConnectedProblem INSTANCE = new ConnectedProblem();

  private ConnectedProblem() {
    super(
        "connected-knapsack",
        "the most valuable items that fit and induce a connected graph",
        ConnectedKnapsack.class);
  }

  @Override
  public Verification verify(ConnectedKnapsack instance, Selection solution) {
    return ConnectedVerifier.verify(instance, solution);
  }

  @Override
  public Codec<ConnectedKnapsack, Selection> codec() {
    return new LinkedItemsCodec<>(
        Values.SIGNED,
        "edges",
        (header, items, edges) -> new ConnectedKnapsack(header, items, edges, List.of()),
        ConnectedKnapsack::edges) {
      @Override
      public List<String> fields() {
        return List.of("capacity", "items", "names", "edges", "required");
      }

      @Override
      public ConnectedKnapsack read(Field document, Scaler scaler, Supplier<Header> header) {
        ConnectedKnapsack plain = super.read(document, scaler, header);
        return new ConnectedKnapsack(
            plain.header(),
            plain.items(),
            plain.edges(),
            document
                .optional("required")
                .map(ids -> ids.map(plain.items()::position))
                .orElse(List.of()));
      }

      @Override
      public Data.Struct write(ConnectedKnapsack instance) {
        return instance.required().isEmpty()
            ? super.write(instance)
            : super.write(instance)
                .with("required", Data.list(instance.required(), instance.items()::idData));
      }

      @Override
      public PlainText plain(ConnectedKnapsack instance) {
        return super.plain(instance).counted(instance.required());
      }
    };
  }

  @Override
  public Generator<ConnectedKnapsack> generator() {
    return new LinkedItemsGenerator<>(Values.SIGNED) {
      @Override
      protected ConnectedKnapsack make(Family.Draw draw, Items items, Links links) {
        int required = items.size() > 0 && draw.rng().oneIn(3) ? 1 + draw.rng().below(2) : 0;
        return new ConnectedKnapsack(
            draw.header(),
            items,
            links,
            Stream.generate(() -> draw.rng().below(items.size())).limit(required).toList());
      }

      @Override
      protected Links links(ConnectedKnapsack instance) {
        return instance.edges();
      }

      @Override
      protected Optional<ConnectedKnapsack> edit(
          ConnectedKnapsack instance, ItemShrinker.Edit edit, Links links) {
        return Optional.of(
            new ConnectedKnapsack(
                instance.header(), edit.items(), links, edit.apply(instance.required())));
      }
    };
  }

  @Override
  public List<Method<ConnectedKnapsack, Selection>> algorithms() {
    return List.of(
        new ConnectedTreeDp(),
        new ConnectedTreewidthDp(ConnectedTreewidthDp.MAX_WIDTH),
        new ConnectedBranchAndBound(),
        new BruteForce<>(this),
        new ConnectedTreewidthDp(ConnectedTreewidthDp.MAX_WIDTH).scheme());
  }

  @Override
  public List<Step<ConnectedKnapsack, Selection>> nativePlan(ConnectedKnapsack instance) {
    // A moment of search gives a solution to show, should the table take too long.
    return List.of(
        Step.of(new ConnectedTreeDp()),
        Step.of(new ConnectedTreewidthDp(TreewidthDp.NARROW)),
        Step.briefly(new ConnectedBranchAndBound(), Duration.ofMillis(10)),
        Step.of(new ConnectedTreewidthDp(ConnectedTreewidthDp.MAX_WIDTH)),
        Step.of(new ConnectedBranchAndBound()));
  }

  @Override
  public Method<ConnectedKnapsack, Selection> choco() {
    return new ConnectedChoco();
  }

  @Override
  public List<Formulation<ConnectedKnapsack, Selection>> formulations() {
    return List.of(new ConnectedFormulation());
  }

  @Override
  public MiniZincModel<ConnectedKnapsack, Selection> miniZinc() {
    return new ItemsMiniZinc<>(Values.SIGNED) {
      @Override
      protected Data.Struct more(ConnectedKnapsack instance) {
        return links(instance.edges())
            .with("required", Data.list(instance.required(), item -> Data.of(item + 1L)));
      }
    };
  }

  @Override
  public String describe(ConnectedKnapsack instance) {
    return super.describe(instance) + ", " + Text.count(instance.edges().size(), "edge");
  }

  @Override
  public List<Picture> pictures(ConnectedKnapsack instance, Selection solution) {
    return ItemPictures.withGraph(
        instance.items(),
        solution,
        instance.edges(),
        false,
        (edge, from, to) -> from && to ? Picture.Use.USED : Picture.Use.IDLE);
  }
}
