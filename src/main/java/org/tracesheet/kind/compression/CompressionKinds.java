package org.tracesheet.kind.compression;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class CompressionKinds {

    public static final List<Kind> ALL = List.of(new HuffmanKind(), new Lz77Kind(), new Lz78Kind(), new LzwKind());

    private CompressionKinds() {}
}
