/**
 * TODO say what lives here.
 *
 * <p>May use: storage.database, language.
 */
@NullMarked
package org.tracesheet.storage.h2;

import org.jspecify.annotations.NullMarked;
