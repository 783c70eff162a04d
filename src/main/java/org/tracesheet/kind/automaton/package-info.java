/** The string-matching automaton. */
@NullMarked
package org.tracesheet.kind.automaton;

import org.jspecify.annotations.NullMarked;
