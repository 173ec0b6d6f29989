package org.packwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables, graphs and other communities' files, from the command line. */
class OwnFilesTest {
  private static final String TABLE =
      "name,weight,value\ntent,2.5,10\nstove,1.25,7\ncafé,0.5,3\nbook,1,2\n";
  private static final String BEST =
      "'objective': 13, 'bound': 13, 'solution': {'items': ['tent', 'café']}";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run solve(Path table, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of("solve", table, "--problem", "knapsack", "--capacity", "3", "--json"),
                Stream.of(more))
            .toArray());
  }

  static Stream<Arguments> savedTables() {
    return Stream.of(
        Arguments.of(TABLE, "UTF-8"),
        Arguments.of("\uFEFF" + TABLE, "UTF-8"),
        Arguments.of(TABLE, "UTF-16"),
        Arguments.of("\uFEFF" + TABLE.replace(',', '\t'), "UTF-16LE"),
        Arguments.of(TABLE.replace("\n", "\r\n"), "windows-1252"),
        Arguments.of(TABLE.replace("\n", "\r"), "UTF-8"),
        Arguments.of(TABLE.replace(',', ';').replace('.', ','), "UTF-8"),
        Arguments.of("Packing list\n\n" + TABLE.replace("\n", "\n,,\n"), "UTF-8"),
        Arguments.of(TABLE.replace("name,weight,value", "Item, Size (kg), PROFIT"), "UTF-8"));
  }

  @ParameterizedTest
  @MethodSource("savedTables")
  void howeverATableIsSavedItGivesOneResult(String text, String encoding) throws IOException {
    assertThat(
            solve(Files.write(folder.resolve("t.csv"), text.getBytes(Charset.forName(encoding))))
                .expect(0)
                .json())
        .contains(BEST);
  }

  @Test
  void readsWorkbooksAndGzip() throws IOException {
    Path workbook = folder.resolve("t.xlsx");
    try (OutputStream out = Files.newOutputStream(workbook);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("items");
      List<String> rows = TABLE.lines().toList();
      for (int row = 0; row < rows.size(); row++) {
        String[] cells = rows.get(row).split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          if (row > 0 && column > 0) {
            sheet.value(row, column, new BigDecimal(cells[column]));
          } else {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    }
    Path packed = folder.resolve("t.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(TABLE.getBytes(UTF_8));
    }
    assertThat(solve(workbook).expect(0).json()).contains(BEST);
    assertThat(solve(packed).expect(0).json()).contains(BEST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,weight,value/a,\"1,234\",1|--decimal-mark",
        "name,weight,size,value/a,1,1,1|--weight-column",
        "name,weight,value/a,1,1/b,2,2/Total,3,3|line 4: this looks like a totals row",
        "name,weight,value/a,2 kg,1/b,500,1|line 2"
      })
  void whatIsAmbiguousIsNamed(String rows, String message) throws IOException {
    assertThat(solve(file("t.csv", rows.replace('/', '\n'))).expect(2).err()).contains(message);
  }

  @Test
  void optionsSettleAmbiguity() throws IOException {
    Path table = file("t.csv", "name;weight;size;value\na;9;1,234;1,5\n");
    assertThat(solve(table, "--weight-column", "size", "--decimal-mark", ",").expect(0).json())
        .contains("'objective': 1.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to\ntent,stove\n",
        "c DIMACS\np edge 4 1\ne 1 2\n",
        "p tw 4 1\n1 2\n",
        "graph { tent -- stove }",
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\"><graph"
            + " edgedefault=\"undirected\"><node id=\"tent\"/><node id=\"stove\"/><edge"
            + " source=\"tent\" target=\"stove\"/></graph></graphml>"
      })
  void graphsComeInAnyUsualFormat(String graph) throws IOException {
    assertThat(withConflicts(graph).expect(0).json()).contains(BEST);
  }

  @Test
  void aForgottenGraphIsNotTakenForAnEmptyOne() throws IOException {
    assertThat(
            Run.of("solve", file("t.csv", TABLE), "--problem", "conflict-knapsack", "--capacity", 3)
                .expect(2)
                .err())
        .contains("--graph");
    assertThat(withConflicts("from,to\n").expect(0).json()).contains("'objective': 17,");
  }

  private Run withConflicts(String graph) throws IOException {
    return Run.of(
        "solve",
        file("t.csv", TABLE),
        "--problem",
        "conflict-knapsack",
        "--capacity",
        "3.75",
        "--graph",
        file("graph", graph),
        "--json");
  }

  @Test
  void xmlDoesNotReadOtherFiles() throws IOException {
    Path other = file("other.txt", "<edge source=\"tent\" target=\"stove\"/>");
    assertThat(
            withConflicts(
                    "<?xml version=\"1.0\"?><!DOCTYPE graphml [<!ENTITY other SYSTEM \""
                        + other.toUri()
                        + "\">]><graphml"
                        + " xmlns=\"http://graphml.graphdrawing.org/xmlns\"><graph><node"
                        + " id=\"tent\"/><node id=\"stove\"/>&other;</graph></graphml>")
                .expect(2)
                .err())
        .contains("DOCTYPE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 1 5/4 5 6/2 2 3/2 3||10",
        "param n := 2;/param c := 5;/param : V : p w :=/0 4 2/1 5 2/;/set E :=/0 1/;||5",
        "p 3 1/n 0 1 1 0 1 1/n 1 0 2 3 2 0 2/n 2 0 9 3 1 1/b 4||3",
        "33D32945 STP File/Nodes 3/Edges 2/E 1 2/E 2 3/T 1 4/T 2 -1/T 3 2.5/EOF||5.5",
        "NAME: pit/TYPE: UPIT/NBLOCKS: 3/OBJECTIVE_FUNCTION:/0 -1/1 -2/2 7/EOF|0 0/1 0/2 2 0 1|4",
        "s 1/t 3|p 3 2/e 1 2/e 2 3|2"
      })
  void benchmarkFormats(String text, String graph, String optimum) throws IOException {
    List<Object> arguments =
        new ArrayList<>(List.of("solve", file("instance", text.replace('/', '\n')), "--json"));
    if (graph != null) {
      arguments.addAll(List.of("--graph", file("graph", graph.replace('/', '\n'))));
    }
    assertThat(Run.of(arguments.toArray()).expect(0).json())
        .contains("'optimal', 'objective': " + optimum + ",");
  }

  @ParameterizedTest
  @CsvSource({"a YES/a 1/a 3, 0", "a YES/a 1/a 2/a 3, 1", "a NO, 1"})
  void coreChallengeAnswersAreJudged(String answer, int status) throws IOException {
    Run.of(
            "verify",
            file("t.dat", "s 1\nt 3\n"),
            file("t.out", answer.replace('/', '\n')),
            "--graph",
            file("t.col", "p 3 2\ne 1 2\ne 2 3\n"),
            "--optimal")
        .expect(status);
  }

  @Test
  void reduceChecksAReductionAndExposesTheWrongOne() throws IOException {
    Run.of(
            "reduce",
            "clique",
            file("g.col", "p edge 4 4\ne 1 2\ne 2 3\ne 1 3\ne 3 4\n"),
            "--k",
            3,
            "--check")
        .expect(0);
    Run.of("reduce", "3-partition", file("n.txt", "4 4 4 4 4 4 4 5 6"), "--check").expect(1);
  }
}
