package org.packwright.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.Packwright;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.graph.Adjacency;
import org.packwright.io.ReadOptions;
import org.packwright.problem.precedence.DigraphSubsetSum;

class ReductionsTest {
  static Stream<String> soundReductions() {
    return Reductions.all().stream()
        .map(Reduction::name)
        .filter(name -> !name.equals("3-partition"));
  }

  private static String imageAnswer(Reduction<?>.Applied applied) {
    Result<?> result = Packwright.solve(applied.instance(""), "native", Options.defaults());
    assertThat(result.status().isProof()).as("%s", result).isTrue();
    return applied.imageAnswer(result.objective());
  }

  @ParameterizedTest
  @MethodSource("soundReductions")
  void theImageHasTheSourcesAnswer(String name) {
    Set<String> answers = new HashSet<>();
    for (int seed = 0; seed < 80; seed++) {
      Reduction<?>.Applied applied =
          Reductions.named(name).onRandom(seed % (name.equals("bin-packing") ? 6 : 7), seed);
      assertThat(imageAnswer(applied))
          .as(() -> Packwright.toJson(applied.instance("")))
          .isEqualTo(applied.sourceAnswer());
      answers.add(applied.sourceAnswer());
    }
    assertThat(answers).hasSizeGreaterThan(1);
  }

  private static Reduction<?>.Applied on(
      String name, String text, Map<String, Long> parameters, Path folder) throws IOException {
    return Reductions.named(name)
        .on(
            new SourceFile(
                Files.writeString(folder.resolve("source"), text).toString(),
                parameters,
                ReadOptions.defaults(),
                loaded -> {}));
  }

  @Test
  void theThreePartitionReductionFails(@TempDir Path folder) throws IOException {
    Reduction<?>.Applied applied = on("3-partition", "4 4 4 4 4 4 4 5 6", Map.of(), folder);
    assertThat(applied.sourceAnswer()).isEqualTo("no");
    assertThat(imageAnswer(applied)).isEqualTo("yes");
  }

  @Test
  void noItemHidesInTheFreeUnitOfTheBinPackingImage(@TempDir Path folder) throws IOException {
    assertThat(
            imageAnswer(on("bin-packing", "1 1 1 2", Map.of("bins", 1L, "capacity", 4L), folder)))
        .isEqualTo("no");
  }

  @Test
  void theCliqueImageHasThreeArcsAtEachNode(@TempDir Path folder) throws IOException {
    DigraphSubsetSum image =
        (DigraphSubsetSum)
            on("clique", "p edge 3 3\ne 1 2\ne 2 3\ne 1 3", Map.of("k", 3L), folder).instance("");
    Adjacency graph = image.arcs().adjacency(image.items().size());
    assertThat(
            IntStream.range(0, graph.size())
                .mapToObj(node -> graph.degree(node) + "/" + graph.reversed().degree(node)))
        .containsOnly("1/2", "2/1");
  }
}
