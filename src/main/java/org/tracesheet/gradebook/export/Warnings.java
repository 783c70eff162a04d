package org.tracesheet.gradebook.export;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.Lms;

/** Warnings about a file. Each names only a few of those it concerns, so that all fit in a response header. */
final class Warnings {

    private static final int NAMED = 3;

    private final List<Text> texts = new ArrayList<>();
    private final Lms lms;

    Warnings(Lms lms) {
        this.lms = lms;
    }

    /** Adds a message of the system {0}, a count {1} and some names {2}, unless it concerns nothing. */
    void about(String key, List<String> names) {
        if (!names.isEmpty()) {
            texts.add(Text.of(key, lms.title(), names.size(), some(names)));
        }
    }

    void add(String key) {
        texts.add(Text.of(key, lms.title()));
    }

    List<Text> all() {
        return List.copyOf(texts);
    }

    static Text some(List<String> names) {
        return names.size() <= NAMED
                ? Text.verbatim(names)
                : Text.of("export.and-more", names.subList(0, NAMED), names.size() - NAMED);
    }
}
