package org.packwright.linear.solver.engine;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.packwright.core.data.Decimals;
import org.packwright.linear.LinearModel;

/** The file to which HiGHS adds each improving solution. */
record HighsLog(Path file, LinearModel model) {
  String parameters() {
    // OR-Tools splits parameters at these characters.
    boolean nameable = file.toString().chars().noneMatch(c -> " =,\n".indexOf(c) >= 0);
    return nameable
        ? "\nmip_improving_solution_save=true\nmip_improving_solution_file=" + file
        : "";
  }

  /** The last solution that is written whole and keeps to the model. */
  Optional<long[]> latest() {
    long[] latest = null;
    LongArrayList values = new LongArrayList();
    try (BufferedReader lines = Files.newBufferedReader(file)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("Objective") || line.startsWith("#")) {
          values.clear();
          continue;
        }
        Decimals.parse(line.substring(line.lastIndexOf(' ') + 1))
            .ifPresent(value -> values.add(Math.round(value.doubleValue())));
        // The first column is the one that the engine adds.
        if (values.size() == model.variableCount() + 1) {
          long[] solution = Arrays.copyOfRange(values.toLongArray(), 1, values.size());
          latest = model.breach(solution).isEmpty() ? solution : latest;
        }
      }
    } catch (IOException nothingLogged) {
      return Optional.empty();
    }
    return Optional.ofNullable(latest);
  }
}
