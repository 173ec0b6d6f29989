package org.packwright.linear.solution;

import java.util.List;
import java.util.Optional;
import org.packwright.core.InputException;
import org.packwright.linear.format.Fingerprint;

/**
 * What a solver's file says, in terms of no particular model.
 *
 * @param assignment its values; where it has no solution, only what may identify the model
 * @param tentative whether a user's own file could look the same, so that it counts as a solver's
 *     only if its marker matches
 */
public record SolverOutput(
    String solver, Ending ending, Optional<Assignment> assignment, boolean tentative) {
  public static SolverOutput of(String solver, Ending ending, Assignment assignment) {
    return new SolverOutput(solver, ending, Optional.of(assignment), false);
  }

  public static SolverOutput without(String solver, Ending ending) {
    return new SolverOutput(solver, ending, Optional.empty(), false);
  }

  /** The output of a solver that names its values, whatever its ending. */
  public static SolverOutput named(String solver, Ending ending, List<Value> values) {
    if (!ending.hasSolution()) {
      Assignment marker =
          new NamedAssignment(
              values.stream().filter(each -> each.name().startsWith(Fingerprint.PREFIX)).toList());
      return marker.identifiesModel() ? of(solver, ending, marker) : without(solver, ending);
    }
    if (values.isEmpty()) {
      throw new InputException(
          "this file of " + solver + " ends before its values; give the solver's whole file");
    }
    return of(solver, ending, Assignment.byName(values));
  }

  /** The error for a run that reported its status and kept its values to itself. */
  public static InputException noValues(String solver, String request) {
    return new InputException(
        "this is the output of " + solver + ", but it printed no values; ask it to " + request);
  }

  SolverOutput asTentative() {
    return new SolverOutput(solver, ending, assignment, true);
  }
}
