package org.packwright.core;

import java.util.Optional;

/**
 * A result, and whether a proof of it was written.
 *
 * @param formulation the name of the integer model that the proof is about; empty if there is no
 *     proof
 * @param stoppedBy why there is no proof; the result stands all the same
 */
public record Certification<S>(
    Result<S> result, Optional<String> formulation, Optional<String> stoppedBy) {
  public boolean written() {
    return formulation.isPresent();
  }
}
