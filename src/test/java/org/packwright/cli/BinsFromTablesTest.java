package org.packwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Named bins from tables and from BPPLIB's files, and the answer as a table and a page. */
class BinsFromTablesTest {
  @TempDir Path folder;

  private Path save(String name, String text) throws IOException {
    return Files.writeString(
        folder.resolve(name), text.replace(" / ", "\n").replace('^', '\t') + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          VM,CPU,Host / a,6,h1 / b,6,h2 | Host,CPU capacity / h1,10 / h2,12 | --drain h1 | 1
          VM;RAM (GB);Current host;Move cost / a;6,5;H1;2,5 | Name;RAM [GB];Drain? / h1;10;yes / h2;12;no | --problem migration | 2.5
          VM,Size,Host,Target / a,6,1,2 / b,6,2,1 | ID,Capacity / 1,10 / 2,10 / 3,6 | --problem migration | 3
          VM,CPU,Host,Replicas,Anti-affinity / web,1,h1,3,w | Host,CPU / h1,9 / h2,9 / h3,9 | --problem migration | 2
          VM,CPU,Host,Service / a,1,h1,w / b,1,h1,W | Host,CPU / h1,9 / h2,9 | --problem migration --apart-column service | 1
          VM,CPU,Host,Service / a,1,h1,w / b,1,h1,w | Host,CPU / h1,9 / h2,9 | --problem migration | 0 ~ "Service" is not used
          VM,CPU,Host,Allowed / a,1,h1,h2; h3 / b,1,, | Host,CPU / h1,9 / h2,9 / h3,9 | --problem migration | 2
          VM,CPU,GPU,Host / a,1,1,h1 | Host,CPU,Disk / h1,9,5 | --problem migration | 0 ~ "GPU" is not used
          VM,CPU,Host / a,1,host9 | Host,CPU / host1,9 | --problem migration | refused ~ line 2: no bin has the id "host9"; did you mean "host1"?
          VM,CPU,Host / a,1,h1 | Host,CPU / h1,9 | --drain h2 | refused ~ no bin has the id "h2"
          VM,CPU / a,1 | Host,CPU / h1,9 | --drain h1 | refused ~ name it with --host-column
          VM,RAM (MB),Host / a,1,h1 | Host,RAM (GB) / h1,9 | --drain h1 | refused ~ convert them to one unit
          VM,RAM_MB,Host / a,1,h1 | Host,RAM GiB / h1,9 | --drain h1 | refused ~ convert them to one unit
          VM,RAM,Host / a,1,h1 | Host,CPU / h1,9 | --drain h1 | refused ~ --column RAM=size:ram --bins-column CPU=size:ram
          VM,CPU,Host / a,1,h1 | Host,CPU / h1,nine | --drain h1 | refused ~ bins.csv: line 2: column "CPU"
          VM,CPU,Host / a,1,h1 / b,2,h1 / Total,3, | Host,CPU / h1,9 | --problem migration | refused ~ totals row
          VM,CPU,Host / a,1,h1 | Host,CPU / h1,9 | --strict | refused ~ --bins is for a table of items, with --problem
          VM,CPU,Host / a,1,h1 | Host,CPU / h1,9 | --drain h1 --capacity 3 | refused ~ leave out --capacity
          Piece,Length,Qty / a,4,5 | Bin,Length,Count,Price / short,4,any,3 / long,8,1,5 | --problem bin-packing | 14
          Item,Weight,Value / a,4,5 / b,4,6 / c,5,7 | Bin,Capacity,Count / bag,5,2 | --problem multiple-knapsack | 13
          Item,Weight / a,4 | Bin,Capacity / bag,5 | --problem multiple-knapsack | refused ~ found no value column
          Item,Weight / a,4 | Bin,Capacity / bag,5 | --problem bin-packing --limit Weight<=3 | refused ~ bin-packing has no use for --limit
          """)
  void readsTwoTables(String items, String bins, String options, String outcome)
      throws IOException {
    Run.of(
            Stream.concat(
                    Stream.of(
                        "solve",
                        save("items.csv", items),
                        "--json",
                        "--bins",
                        save("bins.csv", bins)),
                    Stream.of(options.split(" ")))
                .toArray())
        .hasOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Piece,Length,Qty / a,4,5 | --problem bin-packing --capacity 8 | 3
          6 / 6 / 4 / 4 | --problem bin-packing --capacity 10 | 2
          VM,CPU,RAM / a,1,6 / b,1,6 | --problem bin-packing --capacity cpu=8,ram=10 | 2
          VM,CPU,RAM / a,1,6 | --problem bin-packing --capacity 8 | refused ~ found no size column ~ --column CPU=size
          VM,CPU,RAM / a,1,6 | --problem bin-packing --capacity cpu=8,10 | refused ~ give a heading and a number for each resource
          VM,CPU / a,1 | --problem bin-packing | refused ~ give --bins FILE, or --capacity
          Item,Size,Value / a,4,5 / b,4,6 / c,5,7 | --problem multiple-knapsack --capacity 5 --bin-count 2 | 13
          Item,Size,Value / a,4,5 | --problem multiple-knapsack --capacity 5 | refused ~ give --bin-count too
          VM,Size,Host,Target / a,6,l,r / b,6,r,l | --problem migration --capacity 10 --bin-count 3 | 3
          3 / 10 / 6 / 6 / 4 | --strict | 2
          3 / 10 / 6 / 6 / 4 | --input-format bpplib --capacity 6 | 3
          2 / 10 / 6^3 / 4^2 | --problem bin-packing --strict | 3
          2 / 10 / 6^3 / 4^2 | --strict | 10
          5 / 10 / 9^1 / 8^1 / 7^1 / 6^1 / 5^4 | --method native | 6 ~ read as cutting stock
          5 / 10 / 9^1 / 8^1 / 7^1 / 6^1 / 5^4 | --input-format kplib | 35
          4 / 10 / 6 / 6 / 4 | --problem bin-packing | refused ~ the file ends before item 4 of 4
          """)
  void readsOneFile(String text, String options, String outcome) throws IOException {
    Run.of(
            Stream.concat(
                    Stream.of("solve", save("items.txt", text), "--json"),
                    Stream.of(options.split(" ")))
                .toArray())
        .hasOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "migration, plan.csv",
    "migration, plan.xlsx",
    "bin-packing, packing.csv",
    "bin-packing, packing.xlsx"
  })
  void whatIsWrittenOrPrintedIsReadBack(String problem, String name) throws IOException {
    Path items =
        save(
            "items.csv",
            "VM,CPU,Host / =1+1,3,\"a (b), c\" / \"<i>\"\"x2\"\": y\",3,\"a (b), c\" / 7,4,");
    List<Object> options =
        List.of(
            "--problem",
            problem,
            "--ignore-column",
            problem.equals("migration") ? "none" : "Host",
            "--bins",
            save("bins.csv", "Host,CPU / \"a (b), c\",2 / -2,6 / 3,5"));
    Path table = folder.resolve(name);
    Path page = folder.resolve("page.html");
    Run solved =
        Run.of(
            Stream.concat(
                    Stream.of("solve", items, "--placement", table, "--html", page),
                    options.stream())
                .toArray());
    for (Path solution : List.of(table, save("printed.txt", solved.out()))) {
      assertThat(
              Run.of(
                      Stream.concat(
                              Stream.of("verify", items, solution, "--optimal"), options.stream())
                          .toArray())
                  .out())
          .startsWith("valid: objective " + (problem.equals("migration") ? 3 : 2) + "\noptimal");
    }
    assertThat(Files.readString(page)).contains("&lt;i&gt;", "4 of 5").doesNotContain("<i>");
    assertThat(name.endsWith("xlsx") || Files.readString(table).contains("'=1+1")).isTrue();
  }

  @Test
  void aLargePlanIsSummarisedAndListedInFull() throws IOException {
    Path instance = folder.resolve("large.json");
    Path page = folder.resolve("page.html");
    Run.of("generate", "migration", "--family", "rearrange", "--size", 600, "-o", instance);
    List<String> moves =
        Run.of("solve", instance, "--method", "planner", "--html", page)
            .out()
            .lines()
            .filter(line -> line.contains(". move "))
            .map(String::strip)
            .toList();
    assertThat(moves).hasSizeGreaterThan(300);
    assertThat(Files.readString(page))
        .contains("The plan has " + moves.size() + " moves")
        .contains(moves);
  }
}
