package org.packwright.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that choose a model. An export and the check of its solution must have the same ones.
 */
final class ModelOptions {
  @Option(
      names = "--formulation",
      paramLabel = "F",
      description = "The integer formulation; see: packwright list PROBLEM. Default: the first.")
  @Nullable String formulation;

  Optional<String> formulation() {
    return Optional.ofNullable(formulation);
  }
}
