/** The kinds of question: a file for each, in a folder per topic. */
@NullMarked
package org.tracesheet.kind;

import org.jspecify.annotations.NullMarked;
