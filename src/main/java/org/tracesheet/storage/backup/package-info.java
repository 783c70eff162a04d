/**
 * TODO say what lives here.
 *
 * <p>May use: storage.database, storage.h2, language.
 */
@NullMarked
package org.tracesheet.storage.backup;

import org.jspecify.annotations.NullMarked;
