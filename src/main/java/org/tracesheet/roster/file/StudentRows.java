package org.tracesheet.roster.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** Reads the rows below the header, one at a time, into students, errors and notes. */
final class StudentRows {

    private static final Pattern FOOTER = Pattern.compile(
            "(?iu)(#\\s|(total|totals|sum|count|average|mean|generated|exported|printed|summe|gesamt|anzahl|totale|totaal)"
                    + "(?![\\p{L}@.-])|합계|총\\s?\\d|총원|총계|평균|\\d+ (students|rows|records)|\\(\\d+ rows).*");
    private static final Pattern STAFF = Pattern.compile(
            "(?iu)ta|.*(teacher|instructor|assistant|professor|lecturer|tutor|grader|designer|observer|교수|조교|강사).*");

    /** Rows that repeat a student add none, so they need a limit of their own. */
    private static final int MOST_ROWS = 5 * ClassList.MOST_STUDENTS;

    private final Header header;
    private final LmsDownload download;
    private final Columns columns;
    private final DistinctStudents students = new DistinctStudents();
    private final List<Text> errors = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();
    private final int width;
    private int rows;

    StudentRows(Header header, Answers answers) {
        this.header = header;
        download = new LmsDownload(header);
        columns = new Columns(header, download, answers);
        width = header.exists() ? header.row().cells().size() : Table.MOST_COLUMNS;
    }

    void read(Row row) {
        if (++rows > MOST_ROWS) {
            throw new BadInput("roster-file.too-many-rows", MOST_ROWS);
        }
        if (row.line() <= header.row().line() || repeatsHeader(row)) {
            return;
        }
        try {
            student(row).ifPresent(students::add);
        } catch (BadInput bad) {
            errors.add(Text.of("roster-file.at-line", row.line(), bad.text()));
        }
        if (errors.size() >= BadLines.SHOWN) {
            throw new BadLines(errors);
        }
        if (students.count() > ClassList.MOST_STUDENTS || notes.size() > ClassList.MOST_STUDENTS) {
            throw new BadInput("roster-file.too-many", ClassList.MOST_STUDENTS);
        }
    }

    ClassList finish() {
        if (!errors.isEmpty()) {
            throw new BadLines(errors);
        }
        if (students.count() == 0) {
            throw new BadInput("roster-file.empty");
        }
        return new ClassList(students.all(), download.lms().orElse(null), download.gradeColumns(), notes);
    }

    private Optional<ListedStudent> student(Row row) {
        String id = key(row, Field.ID);
        String username = key(row, Field.USERNAME);
        String email = Cells.email(columns.read(row, Field.EMAIL));
        String name = Names.of(row, columns);
        if (download.isFiller(row, id, name, username)) {
            return Optional.empty();
        }
        if (!Cells.isEmail(email) && username.isEmpty() && isFooter(row, id, name)) {
            return skip(row, "roster-file.skipped.footer", row.filled().get(0));
        }
        if (row.width() > width) {
            throw new BadInput("roster-file.extra-cells", row.width(), width);
        }
        if (download.isInactive(row)) {
            return skip(row, "roster-file.skipped.inactive", name);
        }
        if (STAFF.matcher(Columns.shorten(columns.read(row, Field.ROLE))).matches()) {
            return skip(row, "roster-file.skipped.staff", name);
        }
        if (columns.hasName() && name.isEmpty() && email.isEmpty() && username.isEmpty()) {
            throw new BadInput(
                    "roster-file.no-name", Columns.shorten(row.filled().get(0)));
        }
        if (name.contains("?") || name.contains("\uFFFD")) {
            notes.add(Text.of("roster-file.lost-letters", row.line(), Columns.shorten(name)));
        }
        String canvasId =
                download.canvasIdColumn().map(row::cell).map(Cells::key).orElse("");
        if (!canvasId.matches("\\d*")) {
            throw new BadInput("roster-file.bad-canvas-id", Columns.shorten(canvasId));
        }
        return Optional.of(new ListedStudent(
                row.line(),
                id,
                download.is(Lms.CANVAS) && columns.has(Field.NAME) ? Names.fromSortable(name) : name,
                !columns.has(Field.EMAIL) && Cells.isEmail(username) ? Cells.email(username) : email,
                section(row),
                new LmsKeys(download.lms().orElse(null), canvasId, username)));
    }

    private String key(Row row, Field field) {
        String key = Cells.key(columns.read(row, field));
        return download.is(Lms.BRIGHTSPACE) && key.startsWith("#") ? key.substring(1) : key;
    }

    /** Several sections are kept apart by commas, where Canvas writes “A and B” or “A, B, and C”. */
    private String section(Row row) {
        String section = columns.read(row, Field.SECTION);
        return download.is(Lms.CANVAS) ? section.replaceFirst(",? and (?!.* and )", ", ") : section;
    }

    private static boolean isFooter(Row row, String id, String name) {
        boolean person = id.matches("\\S*\\d{3}\\S*") && name.codePoints().anyMatch(Character::isLetter);
        return !person && FOOTER.matcher(row.filled().get(0)).matches();
    }

    /** As where two lists were pasted one below the other. */
    private boolean repeatsHeader(Row row) {
        return row.cell(0).equals(header.heading(0))
                && row.filled().equals(header.row().filled());
    }

    private Optional<ListedStudent> skip(Row row, String reason, String what) {
        notes.add(Text.of(reason, row.line(), Columns.shorten(what)));
        return Optional.empty();
    }
}
