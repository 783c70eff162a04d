/** The automaton that a student draws, marked by how it behaves. */
@NullMarked
package org.tracesheet.exercise.automaton;

import org.jspecify.annotations.NullMarked;
