/** The database, and the promise that what it has acknowledged is on disk. */
@NullMarked
package org.tracesheet.storage;

import org.jspecify.annotations.NullMarked;
