/** The command line. */
@NullMarked
package org.tracesheet.cli;

import org.jspecify.annotations.NullMarked;
