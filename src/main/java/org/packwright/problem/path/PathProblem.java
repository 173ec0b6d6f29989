package org.packwright.problem.path;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.core.Header;
import org.packwright.core.Method;
import org.packwright.core.Numbers;
import org.packwright.core.Rng;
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

/** The path knapsack and the shortest-path knapsack. */
public final class PathProblem extends ItemProblem<PathKnapsack> {
  public static final PathProblem ANY =
      new PathProblem(
          false, "path-knapsack", "the most valuable simple path between two items that fits");
  public static final PathProblem SHORTEST =
      new PathProblem(
          true,
          "shortest-path-knapsack",
          "the most valuable shortest path between two items that fits");

  private final boolean shortest;

  private PathProblem(boolean shortest, String name, String summary) {
    super(name, summary, PathKnapsack.class);
    this.shortest = shortest;
  }

  @Override
  public Verification verify(PathKnapsack instance, Selection solution) {
    return PathVerifier.verify(instance, solution);
  }

  @Override
  public Codec<PathKnapsack, Selection> codec() {
    return new LinkedItemsCodec<>(
        Values.NON_NEGATIVE,
        "edges",
        (header, items, edges) -> new PathKnapsack(header, items, edges, 0, 0, shortest),
        PathKnapsack::edges) {
      @Override
      public List<String> fields() {
        return List.of("capacity", "items", "names", "edges", "from", "to");
      }

      @Override
      public boolean hasLengths() {
        return shortest;
      }

      @Override
      protected Links readLinks(Field pairs, Items items, Scaler scaler) {
        return shortest ? Links.readWithLengths(pairs, items, scaler) : Links.read(pairs, items);
      }

      @Override
      public PathKnapsack read(Field document, Scaler scaler, Supplier<Header> header) {
        PathKnapsack plain = super.read(document, scaler, header);
        return new PathKnapsack(
            plain.header(),
            plain.items(),
            plain.edges(),
            plain.items().position(document.getOrFlag("from")),
            plain.items().position(document.getOrFlag("to")),
            shortest);
      }

      @Override
      public Data.Struct write(PathKnapsack instance) {
        return super.write(instance)
            .with("from", instance.items().idData(instance.from()))
            .with("to", instance.items().idData(instance.to()));
      }

      @Override
      public PlainText plain(PathKnapsack instance) {
        return super.plain(instance).line(instance.from(), instance.to());
      }
    };
  }

  @Override
  public Generator<PathKnapsack> generator() {
    return new LinkedItemsGenerator<>(Values.NON_NEGATIVE) {
      @Override
      protected PathKnapsack make(Family.Draw draw, Items given, Links links) {
        long[] least = {draw.bounds().minNumber()};
        Items items = given.size() > 0 ? given : Items.numbered(given.capacity(), least, least);
        Rng rng = draw.rng();
        // Few different lengths make many shortest paths.
        int shortestEdge = rng.oneIn(3) ? 0 : 1;
        int longestEdge = 1 + rng.below(2);
        Links edges =
            shortest
                ? links.withLengths(
                    edge -> draw.bounds().clamp(rng.between(shortestEdge, longestEdge), 1))
                : links;
        return new PathKnapsack(
            draw.header(),
            items,
            edges,
            rng.below(items.size()),
            rng.below(items.size()),
            shortest);
      }

      @Override
      protected Links links(PathKnapsack instance) {
        return instance.edges();
      }

      @Override
      protected Optional<PathKnapsack> edit(
          PathKnapsack instance, ItemShrinker.Edit edit, Links links) {
        return Optional.of(edit.apply(List.of(instance.from(), instance.to())))
            .filter(ends -> ends.size() == 2)
            .map(
                ends ->
                    new PathKnapsack(
                        instance.header(),
                        edit.items(),
                        links,
                        ends.get(0),
                        ends.get(1),
                        shortest));
      }
    };
  }

  @Override
  public List<Method<PathKnapsack, Selection>> algorithms() {
    return shortest
        ? List.of(
            new TreePath(),
            new LabelSetting(false),
            new LabelSetting(true),
            new PathBranchAndBound(),
            new PathBruteForce(),
            new LabelSetting(true).scheme())
        : List.of(
            new TreePath(),
            new PathTreewidthDp(PathTreewidthDp.MAX_WIDTH),
            new ColourCoding(),
            new PerfectHashColouring(),
            new PathBranchAndBound(),
            new PathBruteForce(),
            new PathTreewidthDp(PathTreewidthDp.MAX_WIDTH).scheme());
  }

  @Override
  public List<Step<PathKnapsack, Selection>> nativePlan(PathKnapsack instance) {
    return shortest
        ? List.of(
            Step.of(new TreePath()),
            Step.of(new LabelSetting(true)),
            Step.of(new PathBranchAndBound()))
        : List.of(
            Step.of(new TreePath()),
            Step.of(new PathTreewidthDp(TreewidthDp.NARROW)),
            Step.briefly(new PathBranchAndBound(), Duration.ofMillis(10)),
            Step.of(new PathTreewidthDp(PathTreewidthDp.MAX_WIDTH)),
            Step.of(new PathBranchAndBound()));
  }

  @Override
  public Method<PathKnapsack, Selection> choco() {
    return new PathChoco();
  }

  @Override
  public List<Formulation<PathKnapsack, Selection>> formulations() {
    return List.of(new PathFormulation());
  }

  @Override
  public List<Method<PathKnapsack, Selection>> libraryMethods() {
    return List.of(new JGraphTPaths(shortest));
  }

  @Override
  public MiniZincModel<PathKnapsack, Selection> miniZinc() {
    return new ItemsMiniZinc<>(Values.NON_NEGATIVE) {
      @Override
      protected Data.Struct more(PathKnapsack instance) {
        Links edges = instance.edges().withoutLoops();
        Data.Struct data =
            links(edges).with("first", instance.from() + 1L).with("last", instance.to() + 1L);
        return shortest
            ? data.with("edge_length", Data.list(edges.size(), edge -> Data.of(edges.length(edge))))
            : data;
      }

      @Override
      protected long largest(PathKnapsack instance) {
        return Math.max(
            super.largest(instance), Numbers.saturatedProduct(2, instance.totalLength()));
      }

      @Override
      protected Selection decode(PathKnapsack instance, Field output) {
        int[] next =
            MiniZincModel.numbers(
                output.get("next"), instance.items().size(), 1, instance.items().size());
        return instance.follow(item -> next[item] - 1);
      }
    };
  }

  @Override
  public String describe(PathKnapsack instance) {
    return super.describe(instance) + ", " + Text.count(instance.edges().size(), "edge");
  }

  @Override
  public List<Picture> pictures(PathKnapsack instance, Selection solution) {
    int[] path = instance.items().positions(solution);
    Set<Set<Integer>> steps =
        IntStream.range(1, path.length)
            .mapToObj(i -> Set.of(path[i - 1], path[i]))
            .collect(Collectors.toSet());
    Links edges = instance.edges();
    return ItemPictures.withGraph(
        instance.items(),
        solution,
        edges,
        false,
        (edge, from, to) ->
            steps.contains(Set.of(edges.from(edge), edges.to(edge)))
                ? Picture.Use.USED
                : Picture.Use.IDLE);
  }
}
