package org.tracesheet.language;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.tracesheet.algorithm.EditDistance;
import org.tracesheet.algorithm.Word;

/** Finds the name for a "did you mean" hint. */
public final class NameSuggester {

    private NameSuggester() {}

    /** The known name closest to a misspelt one, unless none is close enough to be worth suggesting. */
    public static Optional<String> suggest(String typed, Collection<String> known) {
        String wanted = typed.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
        if (wanted.isEmpty() || wanted.length() > 80) {
            return Optional.empty();
        }
        return known.stream()
                .filter(name -> distance(wanted, name) <= Math.max(2, wanted.length() / 3))
                .min(Comparator.comparingInt(name -> distance(wanted, name)))
                .or(() -> known.stream()
                        .filter(name -> wanted.length() > 2 && (name.contains(wanted) || wanted.contains(name)))
                        .findFirst());
    }

    private static int distance(String typed, String name) {
        return EditDistance.of(Word.of(typed), Word.of(name)).distance();
    }
}
