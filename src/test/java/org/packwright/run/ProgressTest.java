package org.packwright.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.packwright.Packwright;
import org.packwright.cli.Run;
import org.packwright.core.Instance;
import org.packwright.core.Options;
import org.packwright.core.Progress;
import org.packwright.core.Result;
import org.packwright.core.Status;
import org.packwright.problem.conflict.ConflictKnapsack;

class ProgressTest {
  @Test
  void aListenerSeesOnlyImprovementsAndEndsWithTheResult() {
    Instance<?> hard = Packwright.generate(ConflictKnapsack.PROBLEM, "dag", 2000, 1);
    List<Progress> seen = new ArrayList<>();
    Thread caller = Thread.currentThread();
    AtomicBoolean enough = new AtomicBoolean();
    Result<?> result =
        Packwright.solve(
            hard,
            "native",
            Options.defaults()
                .withStopSignal(enough::get)
                .withListener(
                    progress -> {
                      assertThat(Thread.currentThread()).isSameAs(caller);
                      seen.add(progress);
                      enough.set(progress.gap().isPresent());
                    }));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(seen.stream().flatMap(progress -> progress.objective().stream()).toList())
        .isSorted()
        .endsWith(result.objective().orElseThrow());
    assertThat(seen.stream().flatMap(progress -> progress.bound().stream()).toList())
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(result.bound().orElseThrow());
  }

  @Test
  void theStreamIsOptIn() {
    String camping = "instances/knapsack/camping.json";
    assertThat(Run.of("solve", camping, "--json").out()).hasLineCount(1);
    assertThat(Run.of("solve", camping, "--json", "--progress").json())
        .startsWith("{'event': 'progress'")
        .contains("'objective': 23, 'bound': 23, 'gap': 0");
    assertThat(Run.of("solve", camping, "--progress").err())
        .contains(" s, best 23, bound 23, gap 0%");
  }
}
