/** Practice with no account. Nothing is stored: the address says which problem it is. */
@NullMarked
package org.tracesheet.practice;

import org.jspecify.annotations.NullMarked;
