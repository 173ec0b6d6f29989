package org.packwright.report.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.check.ClaimCheck;
import org.packwright.check.CrossCheck;
import org.packwright.core.Result;
import org.packwright.core.Status;
import org.packwright.io.Loaded;

/** The assumptions of a file's reading that bear on what a command answers. */
public final class Assumed {
  private Assumed() {}

  /**
   * Those behind the solutions that are listed; none where the result has neither a solution nor a
   * proof that there is none.
   */
  public static <S> List<String> behind(Loaded source, Result<S> result, List<S> listed) {
    return result.solution().isEmpty() && result.status() != Status.INFEASIBLE
        ? List.of()
        : source.assumptionsBehind(listed);
  }

  public static <S> List<String> behind(Loaded source, CrossCheck<S> check) {
    return check
        .best()
        .or(
            () ->
                check.runs().stream().filter(run -> run.status() == Status.INFEASIBLE).findFirst())
        .map(run -> behind(source, run, run.solution().stream().toList()))
        .orElse(List.of());
  }

  /** Those behind the verdict on a given solution, and behind a better one. */
  public static <S> List<String> behind(Loaded source, Optional<S> given, ClaimCheck<S> check) {
    return source.assumptionsBehind(
        Stream.concat(given.stream(), check.better().flatMap(Result::solution).stream()).toList());
  }

  public static List<String> lines(List<String> assumptions) {
    return assumptions.stream().map(assumption -> "assumed: " + assumption).toList();
  }
}
