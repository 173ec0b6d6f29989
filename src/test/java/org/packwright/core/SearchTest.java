package org.packwright.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SearchTest {
  private final Search<String> search = new Search<>(Sense.MAXIMISE, Options.defaults());

  @Test
  void theBestSolutionAndTheTightestBoundAreKept() {
    assertThat(search.stopped("late")).isEqualTo(new Outcome.Unknown<>("late", Optional.empty()));
    Stream.of(1, 3, 2).forEach(value -> search.offer("worth " + value, BigDecimal.valueOf(value)));
    assertThat(search.delivered())
        .isEqualTo(
            new Outcome.Feasible<>(
                "worth 3", BigDecimal.valueOf(3), Optional.empty(), Optional.empty()));
    Stream.of(9, 4, 7).forEach(value -> search.tighten(BigDecimal.valueOf(value)));
    assertThat(search.stopped("late"))
        .isEqualTo(
            new Outcome.Feasible<>(
                "worth 3",
                BigDecimal.valueOf(3),
                Optional.of(BigDecimal.valueOf(4)),
                Optional.of("late")));
  }

  @Test
  void aSolutionThatMeetsTheBoundIsOptimal() {
    search.offer("best", BigDecimal.TEN);
    search.tighten(BigDecimal.TEN);
    assertThat(search.stopped("late"))
        .isEqualTo(new Outcome.Optimal<>("best", BigDecimal.TEN))
        .isEqualTo(search.proven());
  }
}
