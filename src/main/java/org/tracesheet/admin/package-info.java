/** Finding, exporting and erasing one person’s data. */
@NullMarked
package org.tracesheet.admin;

import org.jspecify.annotations.NullMarked;
