package org.packwright.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;
import org.packwright.run.external.CommandLineWords;

class GraphsTest {
  /** With true lengths the path takes c and is worth 3; with all lengths 1 it takes b. */
  private static final String TOWNS = "id,weight,value/ a,1,1/ b,1,9/ c,1,1/ d,1,1";

  @TempDir Path folder;

  /** A file with a line for each part between slashes that have a space after them. */
  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace("/ ", "\n") + "\n");
  }

  private static Run run(String options, Object... first) {
    return Run.of(
        Stream.concat(Stream.of(first), CommandLineWords.split(options).stream()).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a b/ b d/ a c/ c d | 11
          a,b/ b,d,5/ a,c,1/ c,d,1 | 3 ~ the length is missing on 1 edge
          source,target,Travel time (min)/ a,b,9/ b,d,9/ a,c,1/ c,d,1 | 3
          from,to,Entfernung/ a,b,9/ b,d,9/ a,c,1/ c,d,1 | 3
          from,to,x,y/ a,b,9,1/ b,d,9,1 | refused ~ --length-column
          Source,Target,Type,Id,Weight,Distance/ a,b,U,0,1,9/ b,d,U,1,1,9/ a,c,U,2,1,1/ c,d,U,3,1,1 | 3 ~ "Weight" is not used ~ "Type" is not used
          graph { edge [len=9]; a -- b -- d; edge [len=1]; a -- c -- d } | 3
          graph { a -- b [len=9]; b -- d [weight=9]; a -- c -- d [len=1] } | 3
          graph { a -- b -- d [label="9 km"]; a -- c -- d [label="900 m"] } | 3
          graph { a -- b [label="9 km"]; b -- d [label=9] } | refused ~ "9 km" is not a number like the others
          strict graph { a -- b -- d -- c -- a [len=1]; b -- a [len=9] } | 3
          digraph { a -> b -> d [w=9]; a -> c -> d [w=1]; z } | 3 ~ both ways ~ the node "z" is no item
          graph { a [value=7]; a -- c -- d } | 3 ~ attribute "value" is not used
          p sp 4 4/ n 1 7/ e 1 2 9/ e 2 4 9/ e 1 3 1/ e 3 4 1 | 3 ~ line 2: "n 1 7" is not read
          """)
  void lengthsAreFoundUnderAnyUsualName(String graph, String expected) throws IOException {
    run(
            "--problem shortest-path-knapsack --from a --to d --capacity 9 --json",
            "solve",
            file("t.csv", TOWNS),
            "--graph",
            file("g", graph))
        .hasOutcome(expected);
  }

  /** Each says that b needs a, which leaves 1 for one item. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <key id='label' for='node' attr.name='label'/><key id='weight' for='edge' attr.name='weight'/><graph edgedefault='directed'><node id='0'><data key='label'>b</data></node><node id='1'><data key='label'>a</data></node><edge source='0' target='1'><data key='weight'>1.0</data></edge></graph> | 1 ~ "weight" is not used
          <graph edgedefault='undirected'><edge source='b' target='a' directed='true'/></graph> | 1
          <graph edgedefault='directed'><edge source='b' target='a' directed='false'/></graph> | refused ~ undirected
          <graph edgedefault='directed'><node id='group'><graph><node id='b'/></graph></node><edge source='b' target='a'/></graph> | 1 ~ "group" is no item
          <graph edgedefault='directed'><hyperedge/></graph> | refused ~ hyperedge
          <graph/><graph/> | refused ~ second graph
          <graph><edge source='b'/></graph> | refused ~ no target
          <graph><edge source='b' target='a'></graph> | refused ~ line 1: cannot read it as GraphML
          """)
  void graphMlIsReadAsEditorsWriteIt(String content, String expected) throws IOException {
    run(
            "--problem pckp --capacity 1 --json",
            "solve",
            file("t.csv", TOWNS),
            "--graph",
            file("g", "<graphml>" + content + "</graphml>"))
        .hasOutcome(expected);
  }

  @Test
  void aKeysDefaultIsTheLengthOfEdgesWithoutOne() throws IOException {
    run(
            "--problem shortest-path-knapsack --from a --to d --capacity 9 --json",
            "solve",
            file("t.csv", TOWNS),
            "--graph",
            file(
                "g",
                "<graphml><key id='k' for='edge'"
                    + " attr.name='length'><default>9</default></key><graph"
                    + " edgedefault='undirected'><edge source='a' target='b'/><edge source='b'"
                    + " target='d'/><edge source='a' target='c'><data key='k'>2</data></edge><edge"
                    + " source='c' target='d'><data key='k'>2</data></edge></graph></graphml>"))
        .hasOutcome("3");
  }

  @Test
  void aGraphThatReplacesAnInstancesOwnSaysSo() throws IOException {
    run(
            "--json",
            "solve",
            file(
                "t.json",
                Samples.json(
                    "{'problem': 'pckp', 'capacity': 1, 'arcs': [[1, 0]], 'items': [{'weight': 1,"
                        + " 'value': 1}, {'weight': 1, 'value': 2}]}")),
            "--graph",
            file("g", "0,1"))
        .hasOutcome("2 ~ its own 1 arc gave way");
  }

  @Test
  void aFormatIsKnownHoweverLongItsFirstLinesAre() throws IOException {
    String tokens =
        IntStream.rangeClosed(1, 20_000).mapToObj(Integer::toString).collect(joining(" "));
    Run run =
        run(
                "--json",
                "convert",
                file("x.dat", "c padding/ ".repeat(9000) + "s " + tokens + "/ t " + tokens),
                "--graph",
                file("x.col", "p 20000 0"))
            .expect(0);
    assertThat(run.field("start").size()).isEqualTo(20_000);
  }

  @Test
  void anEndThatAColumnNumbersOtherwiseIsNamed() throws IOException {
    Path table = file("t.csv", "No,weight,value/ 1,1,1/ 2,1,2/ 3,1,4");
    Path graph = file("g", "p edge 3 2/ e 1 2/ e 2 3");
    run(
            "--problem path-knapsack --from 1 --to 2 --capacity 9 --json",
            "solve",
            table,
            "--graph",
            graph)
        .hasOutcome("6 ~ --from 1 is read as an id ~ --id-column \"No\"");
    run(
            "--problem path-knapsack --from 1 --to 2 --capacity 9 --json --id-column No",
            "solve",
            table,
            "--graph",
            graph)
        .hasOutcome("3");
  }
}
