package org.packwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are neither JSON nor a table with a header, and the telling of one from another. */
class FormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          formats/orders.vbp --strict ~ 3
          formats/orders.vbp --capacity 135 --strict ~ 2
          '2 / 10 5 / 2 / 5 3 2 / 5 1 2' --strict ~ 2
          formats/knapsack.dzn --problem knapsack --strict ~ 9
          formats/knapsack.dzn --problem knapsack --capacity 5 ~ 6
          '% items / n = 3; ITEM = {a, b, c}; / W = 7; /* the limit */ / values = [6, 5, / 4]; itemSizes = array1d(1..n, [5, 4, 3])' --problem knapsack --strict ~ 9
          'c = [6, 5, 4]; / a = [| 5, 4, 3 | 1, 2, 2 |];' --maximise c --limit 'a_1 <= 9' --limit 'a_2 <= 3' --strict ~ 11
          'n = 3; c = [6, 5, 4]; / a = array2d(1..2, 1..n, [5, 4, 3, 1, 2, 2]);' --maximise c --limit 'a_1 <= 7' --limit 'a_2 <= 3' --strict ~ 6
          '// OPL / Capacity = 7; / Value = [6 5 4]; / Weight = [5 4 3];' --problem knapsack --strict ~ 9
          formats/rolls.dat --problem bin-packing --strict ~ 3
          'param n := 3; / param c := 7; / param: weight value := / 1 5 6 / 2 4 5 / 3 3 4;' --problem knapsack --strict ~ 9
          'data; / set I := a b c; # items / param limit := 7; / param w := c 3 a 5 b 4; / param v default 4 := a 6, b 5; / end;' --problem knapsack --strict ~ 9
          'param roll_width := 100; / param: WIDTHS: demand := 45 4 30 3;' --problem bin-packing --strict ~ 3
          'set F := a b; set N := x y; / param cost := a 3 b 2; / param amt: a b := x 4 1 y 0 5;' --minimise cost --limit 'amt_x >= 4' --limit 'amt_y >= 1' --strict ~ 5
          'set I := 1..2; param c := 5; / param w := 1 5 2 4; param v := 1 6 2 5;' --problem knapsack --strict ~ 6
          'ITEM = 1 .. 2; capacity = 5; / weight = [5, 4]; value = [6, 5];' --problem knapsack --strict ~ 6
          formats/capacity-then-pairs.txt --problem knapsack --strict ~ 9
          '3 / 6 5 / 5 4 / 4 3 / 7' --problem knapsack --strict ~ 9
          '3 / 6 5 / 5 4 / 4 3' --problem knapsack --capacity 7 --strict ~ 9
          '100 / 45 4 / 30 3' --problem bin-packing --strict ~ 3
          '[Cut list] / Part,Length / a,6 / b,6' --problem bin-packing --capacity 10 ~ 2
          '6 / 6 / 5' --problem knapsack --capacity 11 --column 1=value --column 1=weight --strict ~ 11
          """)
  void aFormatIsToldByItsContentAndTheProblem(String arguments, String outcome) throws IOException {
    Run run = new TableRuns(folder).solve(arguments);
    assertThat(TableRuns.outcome(run)).as("%s", run).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          '1 / 100 / 3 / 45 4 / 30 3' ~ the file ends before item 3 of 3
          '3 / 6 5 / 5 4 / 4 3' --problem knapsack ~ could be the number of pairs or the capacity
          'capacity = 9; / weight = 2*[4, 5]; value = [5, 6];' --problem knapsack ~ line 2: "weight" is given by an expression
          'capacity = 2 * 5; / weight = [4, 5]; value = [5, 6];' --problem knapsack ~ "capacity" is given by an expression
          formats/knapsack.dzn ~ give --problem
          'capacity = 7; / value = [6, 5; / weight = [5, 4];' --problem knapsack ~ line 2: the array "value" is not closed
          'capacity = 7; / value = [6, 5] / weight = [5, 4];' --problem knapsack ~ line 2: found "value = [ 6 5 ] weight
          'capacity = 7; / value = [6, 5]; / value = [5, 4];' --problem knapsack ~ "value" is given twice
          'capacity = 7; / value = [6, 5]; weight = [5, 4]; / volume = [1, 1, 1];' --problem knapsack ~ does not give one value for each
          'capacity = 7; / value = [6, 5]; weight = [5, 4]; / risk = [3, 8];' --problem knapsack ~ the array "risk" has no role
          'x = 7; y = 8; / value = [6, 5]; weight = [5, 4];' --problem knapsack ~ (x is 7, y is 8); give it with --capacity
          'param c := 7; / param w := a 5 b; / param v := a 1 b 1;' --problem knapsack ~ line 2: the 3 values of "w" do not fill rows of 2
          'param c := 7; / param w := a 5 b 4; param v := a 1 b 1; / set E := (a,b);  param pair := a b 1 b a 1;' --problem knapsack ~ does not give one value for each
          'param c := 7; / param w := a 5 b 4; / param v := a 1;' --problem knapsack ~ column "v": the cell is empty
          """)
  void aRefusalNamesTheCause(String arguments, String cause) throws IOException {
    assertThat(new TableRuns(folder).solve(arguments).expect(2).err()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "formats/orders.vbp, bin-packing",
    "formats/knapsack.dzn, knapsack",
    "formats/rolls.dat, bin-packing",
    "formats/capacity-then-pairs.txt, knapsack",
    "tables/row-of-units.csv, bin-packing --capacity 2400",
    "tables/inches.csv, bin-packing --capacity 96",
    "tables/headerless.txt, bin-packing --capacity 1000 --column 2=size"
  })
  void aDamagedFileIsReadOrRefusedAndNeverCrashes(String sample, String problem)
      throws IOException {
    String text = Files.readString(Path.of("src/test/resources/faults", sample));
    String marks = ";:=[]{}()|,\"'%#/.- \n\r01x";
    Random random = new Random(sample.hashCode());
    TableRuns runs = new TableRuns(folder);
    for (int round = 0; round < 100; round++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int edits = 1 + random.nextInt(3); edits > 0 && !damaged.isEmpty(); edits--) {
        int at = random.nextInt(damaged.length());
        damaged.replace(
            at,
            at + random.nextInt(6),
            random.nextBoolean() ? "" : "" + marks.charAt(random.nextInt(marks.length())));
      }
      Path file = Files.writeString(folder.resolve("damaged"), damaged);
      Run run = runs.run("convert " + file + " --problem " + problem);
      assertThat(run.status()).as("%s: %s", damaged, run).isIn(0, 2);
    }
  }
}
