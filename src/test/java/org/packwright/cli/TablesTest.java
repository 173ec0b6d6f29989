package org.packwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Packwright;
import org.packwright.core.InputException;
import org.packwright.io.ReadOptions;
import org.packwright.run.external.CommandLineWords;

class TablesTest {
  private static final String NUMBERED =
      "No,Project,Cost,Value/ 1,Platform,400,0/ 2,Mobile app,300,900/ 3,Analytics,250,500/"
          + " 4,Website,150,200";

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
          Trip/ Budget,9/ name,weight,value/ a,4,5 | 5 ~ line 1 ("Trip") is above the header ~ line 2 ("Budget, 9") ~ --capacity
          sep=;/ name;weight;value/ a;4;5 | 5
          name weight value/ a 4 5/ b 1 1 | 6
          name,weight,value,Weight/ a,4,5,1 | refused ~ could each be the weight ~ --column weight=weight
          name,weight,value,weight/ a,4,5,1 | refused ~ --column 2=weight
          Project,weight,value/ a,4,5/ a,1,1 | 6
          name,weight,value,,/ a,4,5,,note/ b,1,1,, | 6 ~ beside the table in line 2 ("note")
          name,weight,value/ a,4,5,0 | refused ~ line 2: the row has 4 cells
          name,weight,value/ a,4,5/ / Prices of May | 5 ~ line 4 ("Prices of May") has no weight
          name,weight,value/ a,4,5/ b | refused ~ line 3 ~ empty
          name,weight,value,empty/ a,4,5, | 5
          name,weight,value,mandatory/ a,4,5,yes | 5 ~ "mandatory" is not used
          name,weight,value,Excludes/ a,4,5,b/ b,1,1, | 6 ~ --problem conflict-knapsack
          name,weight,value/ a,4,5/ b,5,6/ c,6,9/ Everything,15,20 | refused ~ line 5
          name,weight,value/ All,15,20/ a,4,5/ b,5,6/ c,6,9 | refused ~ line 2
          name,weight,value/ a,4,5/ b,5,6/ Summe der Kosten,9, | refused ~ line 4: this looks like a totals row
          name,weight,value/ Total Q1,9,11/ a,4,5/ b,5,6/ Total Q2,1,1/ c,1,1 | refused ~ line 2
          Project,weight,value/ a,4,5/ b,5,6/ ,9,11/ c,1,1 | refused ~ line 4: this looks like a totals row
          name,weight,value/ a,1,1/ b,2,5/ c,3,6 | 12 ~ line 4 ("c, 3, 6") may be a totals row
          name,weight,value/ Total Recall,3,6/ a,1,1 | 7 ~ may be a totals row
          name,weight,value/ totem,3,6/ summer hat,1,1 | 7
          name,weight,value/ a,"$1,200.50",£3/ b,$ -,£4 | 4
          name;weight;value/ a;1.200 €;3/ b;0,50 €;4 | 4
          name,weight,value/ a,1.200 €,3 | refused ~ --decimal-mark
          name,weight,value/ a,$1,3/ b,€1,4 | refused ~ line 3 ~ one currency
          name,weight,value/ a,EUR 2,3/ b,3 EUR,4 | 7
          name,weight,value/ a,(2),3 | refused ~ -2 is negative
          """)
  void eachRowAndColumnIsUsedOrNamed(String rows, String expected) throws IOException {
    run("--problem knapsack --capacity 20 --json", "solve", file("t.csv", rows))
        .hasOutcome(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,cost,value,Requires/ a,1,"($1,200)",/ b,1,$2000,a/ c,1,-$5,none/ d,1,5-,- | 800
          Task,cost,value,Predecessors/ "x, y",1,-1,/ z,1,-2,/ w v,1,9,"x, y, Z" | 6
          #,cost,value,DependsOn/ 1,1,-1,/ 2,1,-2,/ 3,1,9,1 2/ 4,1,1,1.0 | 7
          id,cost,value,Required by/ a,1,-1,b and c/ b,1,5,/ c,1,5, | 9
          id,cost,value,Needs/ base,1,-1,/ b,1,5,bsae | refused ~ line 3 ~ did you mean "base"
          cost,value,Needs/ 1,-1,/ 1,5,0 | 4 ~ positions from 0
          id,cost,value/ a,1,1 | refused ~ "Depends on" ~ --graph
          """)
  void needsComeFromAColumn(String rows, String expected) throws IOException {
    run("--problem pckp --capacity 20 --json", "solve", file("t.csv", rows)).hasOutcome(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          12.50/ 30/ 7.25 | 37.25
          12.50/ 30 | 30
          12.50, 30, 7.25 | 37.25
          5 30 7 | 37
          $12.50/ "$1,030.00"/ $7.25 | 19.75
          12,50 €/ 30 €/ 7,25 € | 37.25
          Betrag/ 12,50/ 30/ 7,25 | 37.25
          Invoice,Sum due/ 1001,12.5/ 1002,30/ 1003,7.25 | 37.25
          3/ 20/ 30/ 18 | 38 ~ could be the number of amounts
          """)
  void aListOfAmountsIsASubsetSum(String lines, String expected) throws IOException {
    run("--problem subset-sum --capacity 38 --json", "solve", file("amounts.txt", lines))
        .hasOutcome(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          No | from,to/ 2,1/ 3,1 | 900
          Project ID | 2 1/ 3 1 | 900
          No | from,to/ Mobile app,Platform/ analytics,Platform | 900
          No | from,to/ 1,0/ 2,0 | 900 ~ positions from 0
          No | from,to/ 2,1/ 3,5 | refused ~ line 3: no item has the id "5"
          No | p sp 4 2/ a 2 1/ a 3 1 | 900
          Rank | from,to/ 2,1/ 3,1 | refused ~ --id-column "Rank" or --ignore-column "Rank"
          Rank | from,to/ 2,1/ 4,1 | refused ~ the column "Rank" has it
          No | Project,Excludes/ Website,Platform | refused ~ --problem conflict-knapsack
          No | Predecessor,Successor/ Platform,Mobile app/ Platform,Analytics | 900
          No | Project,Owner,Depends on/ Website,Ann,/ Mobile app,Bo,Platform; Website/ Analytics,Ann,Platform | 500 ~ "Owner" is not used
          No | `` | refused ~ from,to
          No | from,to | 1600
          """)
  void numbersInAGraphNeverFallOnPositionsByDefault(String header, String graph, String expected)
      throws IOException {
    run(
            "--problem pckp --capacity 700 --json",
            "solve",
            file("t.csv", NUMBERED.replace("No,", header + ",")),
            "--graph",
            file("g", graph))
        .hasOutcome(expected);
  }

  @Test
  void theAdviceOnAnUnusedColumnWorks() throws IOException {
    Path table = file("t.csv", NUMBERED.replace("No,", "Rank,"));
    Path graph = file("g", "2,1/ 3,1");
    run("--problem pckp --capacity 700 --json --id-column Rank", "solve", table, "--graph", graph)
        .hasOutcome("900");
    run(
            "--problem pckp --capacity 700 --json --ignore-column Rank",
            "solve",
            table,
            "--graph",
            graph)
        .hasOutcome("1600");
    run(
            "--problem conflict-knapsack --capacity 9 --json --conflicts-column rival",
            "solve",
            file("c.csv", "id,weight,value,Rival/ a,1,2,b/ b,1,3,"))
        .hasOutcome("3");
  }

  @Test
  void itemsWithoutAnIdColumnKeepTheirNumbersAndGainNames() throws IOException {
    Path table = file("t.csv", NUMBERED);
    assertThat(run("--problem knapsack --capacity 450 --json", "solve", table).json())
        .contains("'solution': {'items': [1, 3]}, 'names': ['Mobile app', 'Website']");
    assertThat(run("--problem knapsack --capacity 450", "solve", table).out())
        .contains(
            "read: 4 items; numbered from 0, also known by No, names from Project, weight from"
                + " Cost, value from Value",
            "items (2): \"Mobile app\", Website");
    Path converted = folder.resolve("t.json");
    run("--problem knapsack --capacity 450", "convert", table, "-o", converted).expect(0);
    assertThat(Run.of("solve", converted, "--json").json())
        .contains("'items': [1, 3]}, 'names': ['Mobile app', 'Website']");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"items": [1, 3]} | 1100
          {"items": ["Mobile app", "Website"]} | 1100
          Mobile app/ Website | 1100
          Mobile app | 900
          mobile app, Website | 1100
          "Mobile app";"Website" | 1100
          Analytics Website | 700
          2 4 | 1100
          1 3 | 1100 ~ --id-column "No"
          0 1 0 1 | 1100
          items (2): "Mobile app", Website | 1100
          """)
  void aSolutionNamesItemsInAnyOfTheTablesWays(String solution, String expected)
      throws IOException {
    run(
            "--problem knapsack --capacity 450 --json",
            "verify",
            file("t.csv", NUMBERED),
            file("s", solution))
        .hasOutcome(expected);
  }

  @Test
  void aViolationShowsTheNames() throws IOException {
    assertThat(
            run(
                    "--problem knapsack --capacity 450",
                    "verify",
                    file("t.csv", NUMBERED),
                    file("s", "Platform/ Web site"))
                .expect(1)
                .out())
        .contains("item \"Web site\" is not in the instance");
    assertThat(
            run(
                    "--problem knapsack --capacity 450",
                    "verify",
                    file("t.csv", NUMBERED),
                    file("s", "[0, 1]"))
                .expect(1)
                .out())
        .contains("the items \"Platform\", \"Mobile app\" weigh 700");
  }

  @Test
  void printedNumbersThatAreNamesReadBackAsNames() throws IOException {
    Path table = file("t.csv", "No,Cost,Value/ 1,1,1/ 2,1,9/ 3,1,2");
    String report = run("--problem knapsack --capacity 1", "solve", table).out();
    assertThat(report).contains("items (1): \"2\"");
    run("--problem knapsack --capacity 1 --json", "verify", table, file("s", report))
        .hasOutcome("9");
    run("--problem knapsack --capacity 1 --json", "verify", table, file("s", "\"2\""))
        .hasOutcome("9");
  }

  @Test
  void warningsReachThePageAndTheLibrary() throws IOException {
    Path table = file("t.csv", "name,weight,value,<b>/ a,4,5,1");
    run("--problem knapsack --capacity 9", "solve", table, "--html", folder.resolve("r.html"))
        .expect(0);
    assertThat(folder.resolve("r.html"))
        .content()
        .contains("Warning: the column", "&lt;b&gt;")
        .doesNotContain("<b>");
    ReadOptions options =
        ReadOptions.defaults().withProblem("knapsack").withCapacity(BigDecimal.TEN);
    assertThat(Packwright.load(table, options).get(0).warnings())
        .singleElement()
        .asString()
        .startsWith("the column \"<b>\" is not used");
    assertThatThrownBy(() -> Packwright.readAll(table, options.withStrict(true)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void oneWorkbookHoldsTheItemsAndTheirLinks() throws IOException {
    Path path = folder.resolve("t.xlsx");
    try (OutputStream out = Files.newOutputStream(path);
        org.dhatim.fastexcel.Workbook book =
            new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      fill(book.newWorksheet("Items"), NUMBERED);
      fill(
          book.newWorksheet("Links"),
          "Project,Depends on/ Mobile app,Platform/ Analytics,Platform");
    }
    run("--problem pckp --capacity 700 --json", "solve", path, "--graph", path).hasOutcome("900");
  }

  @Test
  void whatAWorkbookHidesOrDisguisesIsNamed() throws IOException {
    Path path = folder.resolve("t.xlsx");
    try (OutputStream out = Files.newOutputStream(path);
        org.dhatim.fastexcel.Workbook book =
            new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("2026");
      fill(sheet, NUMBERED);
      sheet.hideRow(2);
      sheet.style(1, 2).format("yyyy-mm-dd").set();
      sheet.style(2, 2).format("#,##0 \"days\"").set();
      fill(book.newWorksheet("2027"), "id,weight,value/ a,1,7");
    }
    run("--problem knapsack --capacity 700 --json", "solve", path)
        .hasOutcome("refused ~ \"2026\" or \"2027\"; name it with --sheet");
    run("--problem knapsack --capacity 700 --json --sheet 2027", "solve", path).hasOutcome("7");
    run("--problem knapsack --capacity 700 --json --sheet 2026", "solve", path)
        .hasOutcome("1600 ~ hidden rows ~ line 2: the cell under \"Cost\" is a date");
  }

  private static void fill(Worksheet sheet, String lines) {
    String[] rows = lines.split("/ ", -1);
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("\\d+")) {
          sheet.value(row, column, new BigDecimal(cells[column]));
        } else {
          sheet.value(row, column, cells[column]);
        }
      }
    }
  }
}
