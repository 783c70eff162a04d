/** Huffman codes and the Lempel–Ziv family. */
@NullMarked
package org.tracesheet.kind.compression;

import org.jspecify.annotations.NullMarked;
