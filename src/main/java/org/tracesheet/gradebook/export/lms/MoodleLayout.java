package org.tracesheet.gradebook.export.lms;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.textfile.CsvFormulas;

/**
 * Moodle’s CSV import, which one unknown, empty or shared key aborts. The teacher picks the key column, so the file
 * offers only those that are sound in every row.
 */
public final class MoodleLayout implements LmsLayout {

    private enum MoodleKey {
        ID("ID number"),
        EMAIL("Email address"),
        USERNAME("Username");

        final String heading;

        MoodleKey(String heading) {
            this.heading = heading;
        }

        String of(ExportRow exportRow) {
            return LmsLayout.safe(
                    switch (this) {
                        case ID -> exportRow.schoolId();
                        case EMAIL -> exportRow.email();
                        case USERNAME -> exportRow.keys().username();
                    });
        }

        /** The students who have this key, and have it to themselves. */
        Set<ExportRow> identifies(List<ExportRow> students) {
            Set<ExportRow> identified = Collections.newSetFromMap(new IdentityHashMap<>());
            students.stream()
                    .filter(exportRow -> !of(exportRow).isEmpty())
                    .collect(groupingBy(exportRow -> of(exportRow).toLowerCase(Locale.ROOT)))
                    .values()
                    .stream()
                    .filter(holders -> holders.size() == 1)
                    .forEach(identified::addAll);
            return identified;
        }
    }

    private final Set<ExportRow> found;
    private final List<MoodleKey> keys;

    public MoodleLayout(List<ExportRow> students) {
        List<ExportRow> listed = students.stream()
                .filter(exportRow -> exportRow.keys().source() == Lms.MOODLE)
                .toList();
        Map<MoodleKey, Set<ExportRow>> identified = new EnumMap<>(MoodleKey.class);
        for (MoodleKey moodleKey : MoodleKey.values()) {
            identified.put(moodleKey, moodleKey.identifies(listed.isEmpty() ? students : listed));
        }
        found = Collections.max(identified.values(), comparingInt(Set::size));
        keys = Arrays.stream(MoodleKey.values())
                .filter(moodleKey ->
                        identified.getOrDefault(moodleKey, Set.of()).containsAll(found))
                .toList();
    }

    @Override
    public Lms lms() {
        return Lms.MOODLE;
    }

    @Override
    public boolean finds(ExportRow exportRow) {
        return found.contains(exportRow);
    }

    @Override
    public List<String> keyHeadings() {
        List<String> headings = new ArrayList<>(List.of("Full name"));
        keys.forEach(moodleKey -> headings.add(moodleKey.heading));
        return headings;
    }

    @Override
    public List<String> keyCells(ExportRow exportRow) {
        List<String> cells = new ArrayList<>(List.of(CsvFormulas.asText(exportRow.name())));
        keys.forEach(moodleKey -> cells.add(moodleKey.of(exportRow)));
        return cells;
    }
}
