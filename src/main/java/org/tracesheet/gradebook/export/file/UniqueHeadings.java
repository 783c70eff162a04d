package org.tracesheet.gradebook.export.file;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Keeps the headings of one file distinct by numbering repeats, since a reader finds a column by its heading. */
public final class UniqueHeadings {

    private final Set<String> taken = new HashSet<>();

    public UniqueHeadings(Collection<String> reserved) {
        reserved.forEach(heading -> taken.add(comparable(heading)));
    }

    public String claim(String title) {
        String wanted = tidy(title);
        String heading = wanted;
        for (int n = 2; !taken.add(comparable(heading)); n++) {
            heading = wanted + " #" + n;
        }
        return heading;
    }

    public static String comparable(String title) {
        return tidy(Normalizer.normalize(title, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
    }

    private static String tidy(String title) {
        return title.strip().replaceAll("\\s+", " ");
    }
}
