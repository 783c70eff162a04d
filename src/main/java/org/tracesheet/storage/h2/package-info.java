/**
 * The embedded H2 database, made durable: a commit returns only once it is on disk, and a crash never leaves half a
 * transaction. {@link org.tracesheet.storage.h2.H2Store} explains how.
 *
 * <p>May use: language.
 */
@NullMarked
package org.tracesheet.storage.h2;

import org.jspecify.annotations.NullMarked;
