/**
 * TODO say what lives here.
 *
 * <p>May use: storage.backup, storage.h2, language.
 */
@NullMarked
package org.tracesheet.storage.database;

import org.jspecify.annotations.NullMarked;
