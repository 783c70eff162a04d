package org.tracesheet.roster.classlist;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.AmbiguousFileException;
import org.tracesheet.roster.file.AmbiguousFileException.Interpretation;
import org.tracesheet.roster.file.CellText;
import org.tracesheet.roster.file.FileRow;
import org.tracesheet.roster.file.ReadOptions;
import org.tracesheet.roster.file.StudentField;
import org.tracesheet.roster.file.TableHeader;

/** Decides which column holds which field: by the uploader’s answer, else by its heading, else by asking. */
final class ColumnMapping {

    private static final String NONE = "none";
    private static final int MAX_OPTIONS = 20;

    private final TableHeader header;
    private final Map<StudentField, Integer> chosen = new EnumMap<>(StudentField.class);
    private final Set<StudentField> settled = EnumSet.noneOf(StudentField.class);
    private final List<Integer> free = new ArrayList<>();

    ColumnMapping(TableHeader header, LmsDownload download, ReadOptions options) {
        this.header = header;
        IntStream.range(0, header.width()).forEach(free::add);
        for (StudentField field : StudentField.values()) {
            options.get(field.parameter()).ifPresent(answer -> useAnswer(field, answer));
        }
        download.canvasIdColumn().ifPresent(free::remove);
        Stream.of(StudentField.values()).forEach(field -> byHeading(field, StudentField::byHeading));
        Stream.of(StudentField.values()).forEach(field -> byHeading(field, StudentField::byLooseHeading));
        if (download.lms().isEmpty()) {
            byContent();
        }
        if (!hasKey() && download.canvasIdColumn().isEmpty()) {
            throw new BadInputException(
                    "roster-file.no-key-column", header.sample().get(0).line());
        }
    }

    boolean has(StudentField field) {
        return chosen.containsKey(field);
    }

    boolean hasName() {
        return has(StudentField.NAME) || has(StudentField.FIRST_NAME) || has(StudentField.LAST_NAME);
    }

    String read(FileRow row, StudentField field) {
        Integer column = chosen.get(field);
        return column == null ? "" : row.cell(column);
    }

    private boolean hasKey() {
        return has(StudentField.ID) || has(StudentField.EMAIL) || has(StudentField.USERNAME);
    }

    private void useAnswer(StudentField field, String answer) {
        settled.add(field);
        if (!answer.equalsIgnoreCase(NONE)) {
            Optional<Integer> column =
                    answer.matches("\\d{1,4}") ? Optional.of(Integer.parseInt(answer) - 1) : header.column(answer);
            take(field, column.filter(c -> c >= 0 && c < header.width()).orElseThrow(() -> ask(field, free)));
        }
    }

    private void byHeading(StudentField field, Function<String, Optional<StudentField>> meaning) {
        if (settled.contains(field)) {
            return;
        }
        // There is nothing to ask about columns with the same values, or about an empty one beside a filled one.
        Map<List<String>, Integer> candidates = new LinkedHashMap<>();
        free.stream()
                .filter(column -> meaning.apply(header.heading(column)).equals(Optional.of(field)))
                .forEach(column -> candidates.putIfAbsent(header.values(column), column));
        if (candidates.size() > 1) {
            candidates.remove(List.of());
        }
        if (candidates.size() > 1) {
            throw ask(field, List.copyOf(candidates.values()));
        }
        candidates.values().forEach(column -> take(field, column));
    }

    /** Only emails can be recognised by their values. A column that might hold ids or names is asked about. */
    private void byContent() {
        List<Integer> emails = unclaimed(StudentField.EMAIL, ColumnMapping::areMostlyEmails);
        if (emails.size() == 1 && !header.exists()) {
            take(StudentField.EMAIL, emails.get(0));
        } else {
            askIfAny(StudentField.EMAIL, emails);
        }
        boolean anyWillDo = !hasKey();
        askIfAny(StudentField.ID, unclaimed(StudentField.ID, values -> anyWillDo || couldBeIds(values)));
        if (!hasName()) {
            askIfAny(StudentField.NAME, unclaimed(StudentField.NAME, ColumnMapping::couldBeNames));
        }
    }

    private List<Integer> unclaimed(StudentField field, Predicate<List<String>> fits) {
        return free.stream()
                .filter(column ->
                        !settled.contains(field) && !header.values(column).isEmpty())
                .filter(column -> StudentField.byHeading(header.heading(column)).isEmpty())
                .filter(column -> fits.test(header.values(column)))
                .toList();
    }

    private static boolean areMostlyEmails(List<String> values) {
        long emails =
                values.stream().map(CellText::email).filter(CellText::isEmail).count();
        return 2 * emails > values.size();
    }

    private static boolean couldBeIds(List<String> values) {
        return Set.copyOf(values).size() == values.size()
                && values.stream().allMatch(value -> value.matches("(?=.{4,30}$)[\\w/-]*\\d[\\w/-]*"));
    }

    private static boolean couldBeNames(List<String> values) {
        return values.stream().allMatch(value -> value.codePoints().anyMatch(Character::isLetter));
    }

    private void take(StudentField field, Integer column) {
        chosen.put(field, column);
        settled.add(field);
        free.remove(column);
    }

    private void askIfAny(StudentField field, List<Integer> columns) {
        if (!columns.isEmpty()) {
            throw ask(field, columns);
        }
    }

    private AmbiguousFileException ask(StudentField field, List<Integer> columns) {
        List<Interpretation> options = new ArrayList<>();
        for (int column : columns.stream().limit(MAX_OPTIONS).toList()) {
            String heading = CellText.shorten(header.heading(column));
            List<String> examples = header.values(column).stream()
                    .limit(3)
                    .map(CellText::shorten)
                    .toList();
            String key = heading.isEmpty() ? "roster-file.column" : "roster-file.headed-column";
            options.add(new Interpretation(String.valueOf(column + 1), Text.of(key, column + 1, examples, heading)));
        }
        options.add(new Interpretation(NONE, Text.of("roster-file.no-column")));
        return new AmbiguousFileException(field.parameter(), field.question(), options);
    }
}
