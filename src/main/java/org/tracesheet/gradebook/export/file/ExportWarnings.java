package org.tracesheet.gradebook.export.file;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.language.Text;
import org.tracesheet.roster.lms.Lms;

/** Warnings about a file. Each names only a few of those it concerns, so that all fit in a response header. */
public final class ExportWarnings {

    private static final int NAMED = 3;

    private final List<Text> texts = new ArrayList<>();
    private final Lms lms;

    public ExportWarnings(Lms lms) {
        this.lms = lms;
    }

    /** Adds a message of the system {0}, a count {1} and some names {2}, unless it concerns nothing. */
    public void about(String key, List<String> names) {
        if (!names.isEmpty()) {
            texts.add(Text.of(key, lms.title(), names.size(), some(names)));
        }
    }

    public void add(String key) {
        texts.add(Text.of(key, lms.title()));
    }

    public List<Text> all() {
        return List.copyOf(texts);
    }

    static Text some(List<String> names) {
        return names.size() <= NAMED
                ? Text.verbatim(names)
                : Text.of("export.and-more", names.subList(0, NAMED), names.size() - NAMED);
    }
}
