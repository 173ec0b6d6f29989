package org.packwright.core;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The judgement on a certificate.
 *
 * @param proven {@link Status#OPTIMAL} or {@link Status#INFEASIBLE}; empty if the file proves
 *     neither
 * @param solution the optimal solution, which has passed the verifier
 * @param objective its objective, in the instance's own units
 * @param formulation the name of the integer model that the proof is about
 * @param violation why the file proves nothing, with the line
 */
public record CertificateCheck<S>(
    Optional<Status> proven,
    Optional<S> solution,
    Optional<BigDecimal> objective,
    Optional<String> formulation,
    Optional<String> violation) {
  public boolean valid() {
    return proven.isPresent();
  }
}
