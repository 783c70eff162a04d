package org.tracesheet.worksheet;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.tracesheet.language.Text;

/** Helps with a name that is not one of those allowed. */
final class Spelling {

    private Spelling() {}

    static Optional<String> nearest(String name, Collection<String> known) {
        return known.stream().filter(name::equalsIgnoreCase).findFirst();
    }

    static Text unknown(String name, Collection<String> known) {
        return nearest(name, known)
                .map(nearest -> Text.of("worksheet.name.misspelt", Values.clip(name), nearest))
                .orElseGet(() -> Text.of("worksheet.name.unknown", Values.clip(name), List.copyOf(known)));
    }
}
