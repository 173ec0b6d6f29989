package org.packwright.io;

import org.packwright.core.Instance;

/**
 * An instance and where it came from.
 *
 * @param name its own, or else one made from the file's
 */
public record Loaded(String file, String name, Instance<?> instance) {}
