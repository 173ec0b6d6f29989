package org.packwright.check;

import java.util.List;
import java.util.Optional;
import org.packwright.core.Internal;
import org.packwright.core.Result;
import org.packwright.core.Status;

/** The runs of a user's own program, among those of packwright's methods. */
@Internal
public final class ProgramRuns {
  public static final String NAME = "against";

  private ProgramRuns() {}

  /** The program's run, if it gave no answer to judge. */
  public static <S> Optional<Result<S>> unanswered(List<Result<S>> runs) {
    return runs.stream()
        .filter(run -> run.method().equals(NAME))
        .filter(run -> run.status() == Status.UNKNOWN || run.status() == Status.DECLINED)
        .findFirst();
  }
}
