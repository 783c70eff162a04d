package org.tracesheet.kind.compression;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class CompressionKinds {

    public static final List<Kind> ALL =
            List.of(new HuffmanCode(), new Lz77Triples(), new Lz78Phrases(), new LzwCodes());

    private CompressionKinds() {}
}
