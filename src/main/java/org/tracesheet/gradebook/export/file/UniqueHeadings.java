package org.tracesheet.gradebook.export.file;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Hands out the headings of one file, no two alike, since whatever reads it finds a column by its heading. */
public final class UniqueHeadings {

    private final Set<String> taken = new HashSet<>();

    public UniqueHeadings(Collection<String> reserved) {
        reserved.forEach(heading -> taken.add(comparable(heading)));
    }

    public String claim(String title) {
        String wanted = title.strip().replaceAll("\\s+", " ");
        String heading = wanted;
        for (int n = 2; !taken.add(comparable(heading)); n++) {
            heading = wanted + " #" + n;
        }
        return heading;
    }

    public static String comparable(String title) {
        return Normalizer.normalize(title, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }
}
