/**
 * Opens the database for the application, checks its health, and keeps the server's secret.
 *
 * <p>May use: storage.backup, storage.database, language.
 */
@NullMarked
package org.tracesheet.storage;

import org.jspecify.annotations.NullMarked;
