package org.tracesheet.roster.file;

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
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** Settles which column holds which field: by the owner’s answer, else by its heading, else by asking. */
final class Columns {

    private static final String NONE = "none";
    private static final int MOST_OPTIONS = 20;

    private final Header header;
    private final Map<Field, Integer> chosen = new EnumMap<>(Field.class);
    private final Set<Field> settled = EnumSet.noneOf(Field.class);
    private final List<Integer> free = new ArrayList<>();

    Columns(Header header, LmsDownload download, Answers answers) {
        this.header = header;
        IntStream.range(0, header.width()).forEach(free::add);
        for (Field field : Field.values()) {
            answers.to(field.parameter()).ifPresent(answer -> follow(field, answer));
        }
        download.canvasIdColumn().ifPresent(free::remove);
        Stream.of(Field.values()).forEach(field -> byHeading(field, Field::headed));
        Stream.of(Field.values()).forEach(field -> byHeading(field, Field::looselyHeaded));
        if (download.lms().isEmpty()) {
            byContent();
        }
        if (!hasKey() && download.canvasIdColumn().isEmpty()) {
            throw new BadInput(
                    "roster-file.no-key-column", header.sample().get(0).line());
        }
    }

    boolean has(Field field) {
        return chosen.containsKey(field);
    }

    boolean hasName() {
        return has(Field.NAME) || has(Field.FIRST_NAME) || has(Field.LAST_NAME);
    }

    String read(Row row, Field field) {
        Integer column = chosen.get(field);
        return column == null ? "" : row.cell(column);
    }

    static String shorten(String value) {
        return value.length() <= 40 ? value : value.substring(0, 39) + "…";
    }

    private boolean hasKey() {
        return has(Field.ID) || has(Field.EMAIL) || has(Field.USERNAME);
    }

    private void follow(Field field, String answer) {
        settled.add(field);
        if (!answer.equalsIgnoreCase(NONE)) {
            Optional<Integer> column =
                    answer.matches("\\d{1,4}") ? Optional.of(Integer.parseInt(answer) - 1) : header.column(answer);
            take(field, column.filter(c -> c >= 0 && c < header.width()).orElseThrow(() -> ask(field, free)));
        }
    }

    private void byHeading(Field field, Function<String, Optional<Field>> meaning) {
        if (settled.contains(field)) {
            return;
        }
        // Columns that hold the same are no choice, and nor is an empty one beside one that is filled.
        Map<List<String>, Integer> rivals = new LinkedHashMap<>();
        free.stream()
                .filter(column -> meaning.apply(header.heading(column)).equals(Optional.of(field)))
                .forEach(column -> rivals.putIfAbsent(header.values(column), column));
        if (rivals.size() > 1) {
            rivals.remove(List.of());
        }
        if (rivals.size() > 1) {
            throw ask(field, List.copyOf(rivals.values()));
        }
        rivals.values().forEach(column -> take(field, column));
    }

    /** Only an email gives itself away. Anything else that might be an id or a name is asked about. */
    private void byContent() {
        List<Integer> emails = unclaimed(
                Field.EMAIL,
                values -> values.stream()
                                        .filter(value -> Cells.isEmail(Cells.email(value)))
                                        .count()
                                * 2
                        > values.size());
        if (emails.size() == 1 && !header.exists()) {
            take(Field.EMAIL, emails.get(0));
        } else {
            askIfAny(Field.EMAIL, emails);
        }
        boolean anyWillDo = !hasKey();
        askIfAny(Field.ID, unclaimed(Field.ID, values -> anyWillDo || couldBeIds(values)));
        if (!hasName()) {
            askIfAny(Field.NAME, unclaimed(Field.NAME, Columns::couldBeNames));
        }
    }

    private List<Integer> unclaimed(Field field, Predicate<List<String>> fits) {
        return free.stream()
                .filter(column ->
                        !settled.contains(field) && !header.values(column).isEmpty())
                .filter(column -> Field.headed(header.heading(column)).isEmpty())
                .filter(column -> fits.test(header.values(column)))
                .toList();
    }

    private static boolean couldBeIds(List<String> values) {
        return Set.copyOf(values).size() == values.size()
                && values.stream().allMatch(value -> value.matches("(?=.{4,30}$)[\\w/-]*\\d[\\w/-]*"));
    }

    private static boolean couldBeNames(List<String> values) {
        return values.stream().allMatch(value -> value.codePoints().anyMatch(Character::isLetter));
    }

    private void take(Field field, Integer column) {
        chosen.put(field, column);
        settled.add(field);
        free.remove(column);
    }

    private void askIfAny(Field field, List<Integer> columns) {
        if (!columns.isEmpty()) {
            throw ask(field, columns);
        }
    }

    private Question ask(Field field, List<Integer> columns) {
        List<Question.Option> options = new ArrayList<>();
        for (int column : columns.stream().limit(MOST_OPTIONS).toList()) {
            String heading = shorten(header.heading(column));
            List<String> examples = header.values(column).stream()
                    .limit(3)
                    .map(Columns::shorten)
                    .toList();
            String key = heading.isEmpty() ? "roster-file.column" : "roster-file.headed-column";
            options.add(new Question.Option(String.valueOf(column + 1), Text.of(key, column + 1, examples, heading)));
        }
        options.add(new Question.Option(NONE, Text.of("roster-file.no-column")));
        return new Question(field.parameter(), field.question(), options);
    }
}
