/**
 * Opens a database, H2 or PostgreSQL, describes its tables and migrates its schema.
 *
 * <p>May use: storage.h2, language.
 */
@NullMarked
package org.tracesheet.storage.database;

import org.jspecify.annotations.NullMarked;
