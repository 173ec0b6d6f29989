package org.packwright.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.Samples;
import org.packwright.core.InputException;
import org.packwright.io.ReadOptions;
import org.packwright.problem.items.Links;
import org.packwright.problem.precedence.DigraphSubsetSum;

/** {@link ReductionsTest} holds these to brute force on random sources, as it does all others. */
class TreeReductionsTest {
  static Stream<String> names() {
    return Stream.of("ssg", "ssgw", "maximal-ssg", "maximal-ssgw")
        .flatMap(problem -> Stream.of(problem + "-in-tree", problem + "-out-tree"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void theImageIsATreeOfTheNamedShape(String name) {
    DigraphSubsetSum image = (DigraphSubsetSum) Reductions.named(name).onRandom(5, 1).instance("");
    Links arcs = image.arcs();
    boolean inward = name.endsWith("-in-tree");
    assertThat(image.items().size()).isEqualTo(6);
    assertThat(image.items().weight(0)).isZero();
    assertThat(IntStream.range(0, arcs.size()).map(inward ? arcs::to : arcs::from)).containsOnly(0);
    assertThat(IntStream.range(0, arcs.size()).map(inward ? arcs::from : arcs::to))
        .containsExactly(1, 2, 3, 4, 5);
  }

  @ParameterizedTest
  @MethodSource("names")
  void edgeCasesKeepTheirOptimum(String name, @TempDir Path folder) throws IOException {
    record Case(String capacity, List<String> weights, String heaviest, String lightestMaximal) {}
    for (Case each :
        List.of(
            new Case("10", List.of("3", "4", "6", "8"), "10", "7"),
            new Case("1.05", List.of("0.3", "0.4", "0.6", "0.8"), "1", "0.7"),
            new Case("9", List.of("2", "3", "0"), "5", "5"),
            new Case("0", List.of("0", "1"), "0", "0"),
            new Case("5", List.of(), "0", "0"),
            new Case(
                "2305843009213693953",
                List.of("2305843009213693953", "2305843009213693951"),
                "2305843009213693953",
                "2305843009213693951"))) {
      boolean maximal = name.startsWith("maximal");
      String source =
          (maximal ? "{'problem': 'maximal-ssg', 'arcs': []" : "{'problem': 'subset-sum'")
              + ", 'capacity': "
              + each.capacity()
              + ", 'items': "
              + each.weights().stream().map(weight -> "{'weight': " + weight + "}").toList()
              + "}";
      Reduction<?>.Applied applied =
          on(name, Files.writeString(folder.resolve("source.json"), Samples.json(source)));
      String optimum = maximal ? each.lightestMaximal() : each.heaviest();
      assertThat(applied.sourceAnswer()).isEqualTo(optimum);
      assertThat(Samples.answer(applied.instance(""), "brute-force")).isEqualTo(optimum);
    }
  }

  @Test
  void aLazyBureaucratHasNoArcs() {
    Path linked = Path.of("instances/maximal-digraph-subset-sum/trap-lightest-sink.json");
    assertThatThrownBy(() -> on("maximal-ssg-in-tree", linked))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the lazy bureaucrat problem has none");
  }

  private static Reduction<?>.Applied on(String name, Path file) {
    return Reductions.named(name)
        .on(new SourceFile(file.toString(), Map.of(), ReadOptions.defaults(), loaded -> {}));
  }
}
