/**
 * Kinds about Huffman codes and the Lempel–Ziv family.
 *
 * <p>May use: kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.compression;

import org.jspecify.annotations.NullMarked;
