/** Tools for those who set work: the editor with its preview, paper variants, and the gallery of kinds. */
@NullMarked
package org.tracesheet.authoring;

import org.jspecify.annotations.NullMarked;
