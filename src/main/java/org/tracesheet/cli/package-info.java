/**
 * The command line: {@link org.tracesheet.cli.Main} and its picocli subcommands.
 *
 * <p>May use: authoring, course, exercise.*, gradebook.*, kind, language, storage.*, textfile, worksheet.*.
 */
@NullMarked
package org.tracesheet.cli;

import org.jspecify.annotations.NullMarked;
