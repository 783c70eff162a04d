/** YAML in; a valid worksheet out, or every error with its line and column. */
@NullMarked
package org.tracesheet.worksheet;

import org.jspecify.annotations.NullMarked;
