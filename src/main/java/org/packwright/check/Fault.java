package org.packwright.check;

import java.util.Optional;
import org.packwright.core.Defect;

/**
 * A run that is wrong.
 *
 * @param message the evidence, in words
 * @param refutedBy the method whose verified solution or proof shows it, if it took one
 */
public record Fault(String method, Defect defect, String message, Optional<String> refutedBy) {}
