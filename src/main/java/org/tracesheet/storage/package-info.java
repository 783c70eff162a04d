/**
 * The database, and the promise that what it has acknowledged is on disk.
 *
 * <p>May use: storage.backup, storage.database, language.
 */
@NullMarked
package org.tracesheet.storage;

import org.jspecify.annotations.NullMarked;
