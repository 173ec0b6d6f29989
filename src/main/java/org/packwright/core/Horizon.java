package org.packwright.core;

/**
 * The number of steps that a model of a sequence has room for. Finding nothing within it proves
 * nothing.
 *
 * @param provesOptimum whether the best sequence within it is the best of all, as when steps are
 *     what is minimised
 */
public record Horizon(int steps, boolean provesOptimum) {
  /** Why a complete search has not settled the instance. */
  public String exhausted() {
    return "the horizon of "
        + Text.count(steps, "move")
        + " ran out; a larger --horizon looks further";
  }

  /** The line that states it in an exported model. */
  public String statement() {
    return "Horizon: "
        + Text.count(steps, "move")
        + ". If this model has no solution, the instance may still have a longer one"
        + (provesOptimum ? "." : ", and a longer one may be better.");
  }
}
