package org.packwright.cli;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.packwright.core.InputException;
import org.packwright.run.external.UserProgram;
import picocli.CommandLine.Option;

/** The options that name a user's own program. */
final class AgainstOptions {
  enum Format {
    JSON,
    PLAIN
  }

  @Option(
      names = "--against",
      paramLabel = "CMD",
      description =
          "Your own program. {} is the instance's path; without it, the instance comes on standard"
              + " input.")
  @Nullable String command;

  @Option(
      names = "--against-format",
      paramLabel = "json|plain",
      description = "What the program reads. Default: json.")
  @Nullable Format format;

  @Option(
      names = "--against-ratio",
      paramLabel = "R",
      description = "The program's guarantee, such as 0.5. Without it, it claims the optimum.")
  @Nullable BigDecimal ratio;

  Optional<UserProgram> program() {
    if (command == null && (format != null || ratio != null)) {
      throw new InputException(
          "--against-format and --against-ratio describe a program; name it with --against");
    }
    return Optional.ofNullable(command)
        .map(words -> new UserProgram(words, format == Format.PLAIN, Optional.ofNullable(ratio)));
  }
}
