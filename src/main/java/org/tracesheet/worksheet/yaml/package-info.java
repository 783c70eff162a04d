/**
 * Parses YAML safely into values that stay text, and collects errors with their line and column.
 *
 * <p>May use: language, textfile.
 */
@NullMarked
package org.tracesheet.worksheet.yaml;

import org.jspecify.annotations.NullMarked;
