package org.packwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.packwright.check.fuzz.CaseSettings;
import org.packwright.core.Numbers;
import picocli.CommandLine.Option;

/** The options that choose a fuzz run's instances. */
final class CaseOptions {
  @Option(
      names = "--family",
      paramLabel = "F",
      split = ",",
      description = "Only these families. Default: all.")
  List<String> families = new ArrayList<>();

  @Option(names = "--min-size", paramLabel = "N", description = "The fewest items. Default: 0.")
  int minSize;

  @Option(
      names = {"--max-size", "--size"},
      paramLabel = "N",
      description = "The most items. Default: 10 or fewer, by the problem.")
  @Nullable Integer maxSize;

  @Option(
      names = "--min-number",
      paramLabel = "X",
      description = "The least weight, value or capacity. Default: 0.")
  long minNumber;

  @Option(
      names = "--max-number",
      paramLabel = "X",
      description = "The largest weight, value or capacity. Default: 2^62.")
  long maxNumber = Numbers.MAX_TOTAL;

  @Option(
      names = "--range",
      paramLabel = "R",
      description = "The usual largest number, as in generate. Default: a mix.")
  @Nullable Long range;

  CaseSettings settings(long seed) {
    return new CaseSettings(
        seed,
        families,
        minSize,
        maxSize == null ? OptionalInt.empty() : OptionalInt.of(maxSize),
        minNumber,
        maxNumber,
        range == null ? OptionalLong.empty() : OptionalLong.of(range));
  }
}
