/**
 * Backup and restore, in one file format for H2 and PostgreSQL.
 *
 * <p>May use: storage.database, storage.h2, language.
 */
@NullMarked
package org.tracesheet.storage.backup;

import org.jspecify.annotations.NullMarked;
