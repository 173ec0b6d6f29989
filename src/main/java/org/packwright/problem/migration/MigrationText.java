package org.packwright.problem.migration;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.problem.PrintedLines;
import org.packwright.problem.bins.BinText;
import org.packwright.problem.bins.Inventory;

/** Valid plans as lines for a person to follow. */
final class MigrationText {
  private MigrationText() {}

  /** The wave of each move, from 1. */
  static int[] waveNumbers(Migration instance, MigrationPlan plan) {
    int[] numbers = new int[plan.moves().size()];
    List<List<Integer>> waves = Waves.of(instance, plan);
    IntStream.range(0, waves.size())
        .forEach(wave -> waves.get(wave).forEach(move -> numbers[move] = wave + 1));
    return numbers;
  }

  static List<String> lines(Migration instance, MigrationPlan plan) {
    int[] waves = waveNumbers(instance, plan);
    return waves.length == 0
        ? List.of("no moves")
        : IntStream.range(0, waves.length)
            .mapToObj(
                at ->
                    PrintedLines.numbered(
                        at + 1,
                        waves.length,
                        "move "
                            + move(instance.inventory(), plan.moves().get(at))
                            + " (wave "
                            + waves[at]
                            + ")"))
            .toList();
  }

  static String move(Inventory inventory, Relocation move) {
    return inventory.items().printed(move.item())
        + move.from().map(bin -> " from " + inventory.bins().printed(bin)).orElse("")
        + " to "
        + inventory.bins().printed(move.to());
  }

  static MigrationPlan read(Inventory inventory, List<String> lines) {
    return new MigrationPlan(
        PrintedLines.steps(
            lines,
            "move "
                + BinText.ID
                + "(?: from "
                + BinText.ID
                + ")? to "
                + BinText.ID
                + "(?: \\(.*+)?",
            step ->
                new Relocation(
                    BinText.read(inventory.items(), step.group(1)),
                    Optional.ofNullable(step.group(2))
                        .map(bin -> BinText.read(inventory.bins(), bin)),
                    BinText.read(inventory.bins(), step.group(3)))));
  }
}
