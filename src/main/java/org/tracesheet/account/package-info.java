/** Who someone is, how they prove it, and how everyone else is turned away. */
@NullMarked
package org.tracesheet.account;

import org.jspecify.annotations.NullMarked;
