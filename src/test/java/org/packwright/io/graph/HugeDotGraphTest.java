package org.packwright.io.graph;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.cli.Run;

class HugeDotGraphTest {
  /** So many lines, each with the square of this many edges. */
  private static String graph(int lines, int side) {
    String nodes = IntStream.range(0, side).mapToObj(Integer::toString).collect(joining(" "));
    return "digraph {\n" + ("{" + nodes + "} -> {" + nodes + "}\n").repeat(lines) + "}\n";
  }

  @Test
  void tooManyEdgesAreTheFaultOfTheGraphsFile(@TempDir Path folder) throws IOException {
    Path items = Files.writeString(folder.resolve("items.csv"), "id,weight,value\n0,1,1\n");
    Path graph = Files.writeString(folder.resolve("graph.dot"), graph(25, 1000));
    assertThat(
            Run.of("solve", items, "--graph", graph, "--problem=pckp", "--capacity=1")
                .expect(2)
                .err())
        .startsWith("packwright: " + graph + ": line 22: the graph has more than 20,000,000 edges");
  }

  @Test
  void edgesThatAreCountedFirstAreAllRead() {
    assertThat(DotReader.read(graph(3, 300)).edges()).hasSize(270_000);
  }
}
