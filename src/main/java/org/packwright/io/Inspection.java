package org.packwright.io;

import java.util.List;
import java.util.Optional;
import org.packwright.core.Internal;
import org.packwright.io.table.role.TableReport;

/**
 * How a file is read, as far as it can be.
 *
 * @param instances none if the file is refused
 */
@Internal
public record Inspection(
    String file,
    String format,
    List<TableReport> tables,
    List<Loaded> instances,
    Optional<String> refusal) {}
