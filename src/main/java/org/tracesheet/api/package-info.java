/** What other programs need beside each feature's own routes: marking over HTTP, and a description of the whole API. */
@NullMarked
package org.tracesheet.api;

import org.jspecify.annotations.NullMarked;
