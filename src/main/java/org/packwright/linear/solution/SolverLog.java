package org.packwright.linear.solution;

import java.util.List;
import java.util.Optional;

/** What a solver prints while it runs, given in place of the file that holds its values. */
final class SolverLog implements SolutionFormat {
  private record Banner(String solver, String pattern, String request) {}

  private static final List<Banner> BANNERS =
      List.of(
          new Banner(
              "cbc",
              "Welcome to the CBC MILP Solver",
              "write them with \"solve solution model.sol\""),
          new Banner("glpsol", "GLPSOL(--|: )GLPK LP/MIP Solver", "write them with -w model.sol"),
          new Banner("HiGHS", "Running HiGHS \\d", "write them with --solution_file model.sol"),
          new Banner(
              "Gurobi", "Gurobi Optimizer version \\d", "write them with ResultFile=model.sol"),
          new Banner(
              "CPLEX",
              "Welcome to IBM\\(R\\) ILOG\\(R\\) CPLEX",
              "write them with \"write model.sol\""));

  @Override
  public Optional<SolverOutput> read(String text) {
    for (Banner banner : BANNERS) {
      if (SolutionFormat.hasLine(text, banner.pattern())) {
        throw SolverOutput.noValues(banner.solver(), banner.request() + ", and give that file");
      }
    }
    return Optional.empty();
  }
}
