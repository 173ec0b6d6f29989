package org.packwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.Outside;
import org.packwright.Samples;

class ReportsTest {
  private static final String HOSTILE = "<script>document.title='ran'</script>";

  @TempDir Path folder;

  private Path hostile() throws IOException {
    return Files.writeString(
        folder.resolve("i.json"),
        """
        {"problem": "pckp", "name": "=1+1", "capacity": 5, "arcs": [["ID", "b"]],
         "items": [{"id": "ID", "weight": 2, "value": 3}, {"id": "b", "weight": 1, "value": 1}]}
        """
            .replace("ID", HOSTILE));
  }

  @Test
  void aBrowserShowsTheVerdictTheViolatedArcAndIdsAsText() throws IOException {
    Outside.require("chromium");
    Path page = folder.resolve("page.html");
    Run.of(
            "verify",
            hostile(),
            Files.writeString(folder.resolve("s.json"), "{\"items\": [\"" + HOSTILE + "\"]}"),
            "--html",
            page)
        .expect(1);
    List<Object> browser =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri()));
    // Chromium refuses to start its sandbox as root.
    if (System.getProperty("user.name").equals("root")) {
      browser.add(1, "--no-sandbox");
    }
    assertThat(Outside.run(browser.toArray()))
        .contains(
            "<title>packwright</title>",
            "<body><section><h2 class=\"wrong\">invalid",
            "class=\"violated",
            "&lt;script&gt;")
        .doesNotContain("<script");
  }

  @Test
  void everyWorkedInstanceWithASolutionIsReported() throws IOException {
    for (Path instance : Samples.worked().toList()) {
      Path page = folder.resolve("page.html");
      boolean solved =
          Run.of("solve", instance, "--html", page, "--json")
              .expect(0)
              .json()
              .contains("'optimal'");
      String html = Files.readString(page);
      assertThat(html).contains("<h2 class=\"good\">").doesNotContain("NaN", "http:", "https:");
      assertThat(html.contains("<svg")).as("%s", instance).isEqualTo(solved);
    }
  }

  @Test
  void aLargeInstanceGetsASmallPage() throws IOException {
    Run.of(
            "generate",
            "pckp",
            "--family",
            "tree",
            "--size",
            2000,
            "--range",
            5,
            "-o",
            folder.resolve("i.json"))
        .expect(0);
    Run.of("solve", folder.resolve("i.json"), "--html", folder.resolve("page.html")).expect(0);
    assertThat(Files.size(folder.resolve("page.html"))).isLessThan(40_000);
  }

  @Test
  void aSpreadsheetGetsNoFormula() throws IOException {
    Run.of("solve", hostile(), "--csv", folder.resolve("out.csv")).expect(0);
    assertThat(Files.readString(folder.resolve("out.csv"))).contains(",'=1+1,precedence-knapsack,");
  }
}
