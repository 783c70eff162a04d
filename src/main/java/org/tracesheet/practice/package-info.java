/**
 * The routes that need no account and store nothing: practice, and the layout of a drawn automaton.
 *
 * <p>May use: exercise.*, kind, language, view.*, web.
 */
@NullMarked
package org.tracesheet.practice;

import org.jspecify.annotations.NullMarked;
