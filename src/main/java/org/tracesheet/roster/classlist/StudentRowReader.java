package org.tracesheet.roster.classlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.CellText;
import org.tracesheet.roster.file.FileRow;
import org.tracesheet.roster.file.FileTable;
import org.tracesheet.roster.file.ReadOptions;
import org.tracesheet.roster.file.StudentField;
import org.tracesheet.roster.file.TableHeader;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsKeys;

/** Reads the rows below the header, one at a time, into students, errors and notes. */
final class StudentRowReader {

    private static final Pattern FOOTER =
            Pattern.compile("(?iu)(#\\s|(total|totals|sum|count|average|mean|generated|exported|printed"
                    + "|summe|gesamt|anzahl|totale|totaal)"
                    + "(?![\\p{L}@.-])|합계|총\\s?\\d|총원|총계|평균|\\d+ (students|rows|records)|\\(\\d+ rows).*");
    private static final Pattern STAFF = Pattern.compile(
            "(?iu)ta|.*(teacher|instructor|assistant|professor|lecturer|tutor|grader|designer|observer|교수|조교|강사).*");

    /** Rows that repeat a student do not count as students, so rows need a limit of their own. */
    private static final int MAX_ROWS = 5 * ClassList.MAX_STUDENTS;

    private final TableHeader header;
    private final LmsDownload download;
    private final ColumnMapping columns;
    private final DistinctStudents students = new DistinctStudents();
    private final List<Text> errors = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();
    private final int width;
    private int rows;

    StudentRowReader(TableHeader header, ReadOptions options) {
        this.header = header;
        download = new LmsDownload(header);
        columns = new ColumnMapping(header, download, options);
        width = header.exists() ? header.row().cells().size() : FileTable.MAX_COLUMNS;
    }

    void read(FileRow row) {
        if (++rows > MAX_ROWS) {
            throw new BadInputException("roster-file.too-many-rows", MAX_ROWS);
        }
        if (row.line() <= header.row().line() || repeatsHeader(row)) {
            return;
        }
        try {
            student(row).ifPresent(students::add);
        } catch (BadInputException bad) {
            errors.add(Text.of("roster-file.at-line", row.line(), bad.text()));
        }
        if (errors.size() >= BadLinesException.MAX_SHOWN) {
            throw new BadLinesException(errors);
        }
        if (students.count() > ClassList.MAX_STUDENTS || notes.size() > ClassList.MAX_STUDENTS) {
            throw new BadInputException("roster-file.too-many", ClassList.MAX_STUDENTS);
        }
    }

    ClassList finish() {
        if (!errors.isEmpty()) {
            throw new BadLinesException(errors);
        }
        if (students.count() == 0) {
            throw new BadInputException("roster-file.empty");
        }
        return new ClassList(students.all(), download.lms().orElse(null), download.gradeColumns(), notes);
    }

    private Optional<ListedStudent> student(FileRow row) {
        String id = key(row, StudentField.ID);
        String username = key(row, StudentField.USERNAME);
        String email = CellText.email(columns.read(row, StudentField.EMAIL));
        String name = FullNames.of(row, columns);
        if (download.isFiller(row, id, name, username)) {
            return Optional.empty();
        }
        if (!CellText.isEmail(email) && username.isEmpty() && isFooter(row, id, name)) {
            return skip(row, "roster-file.skipped.footer", row.filled().get(0));
        }
        if (row.width() > width) {
            throw new BadInputException("roster-file.extra-cells", row.width(), width);
        }
        if (download.isInactive(row)) {
            return skip(row, "roster-file.skipped.inactive", name);
        }
        String role = CellText.shorten(columns.read(row, StudentField.ROLE));
        if (STAFF.matcher(role).matches()) {
            return skip(row, "roster-file.skipped.staff", name);
        }
        if (columns.hasName() && name.isEmpty() && email.isEmpty() && username.isEmpty()) {
            throw new BadInputException(
                    "roster-file.no-name", CellText.shorten(row.filled().get(0)));
        }
        if (name.contains("?") || name.contains("\uFFFD")) {
            notes.add(Text.of("roster-file.lost-letters", row.line(), CellText.shorten(name)));
        }
        String canvasId =
                download.canvasIdColumn().map(row::cell).map(CellText::key).orElse("");
        if (!canvasId.matches("\\d*")) {
            throw new BadInputException("roster-file.bad-canvas-id", CellText.shorten(canvasId));
        }
        return Optional.of(new ListedStudent(
                row.line(),
                id,
                download.is(Lms.CANVAS) && columns.has(StudentField.NAME) ? FullNames.fromSortable(name) : name,
                !columns.has(StudentField.EMAIL) && CellText.isEmail(username) ? CellText.email(username) : email,
                section(row),
                new LmsKeys(download.lms().orElse(null), canvasId, username)));
    }

    private String key(FileRow row, StudentField field) {
        String key = CellText.key(columns.read(row, field));
        return download.is(Lms.BRIGHTSPACE) && key.startsWith("#") ? key.substring(1) : key;
    }

    /** Separates several sections by commas, where Canvas writes “A and B” or “A, B, and C”. */
    private String section(FileRow row) {
        String section = columns.read(row, StudentField.SECTION);
        return download.is(Lms.CANVAS) ? section.replaceFirst(",? and (?!.* and )", ", ") : section;
    }

    private static boolean isFooter(FileRow row, String id, String name) {
        boolean person = id.matches("\\S*\\d{3}\\S*") && name.codePoints().anyMatch(Character::isLetter);
        return !person && FOOTER.matcher(row.filled().get(0)).matches();
    }

    /** A header is repeated where two lists were pasted one below the other. */
    private boolean repeatsHeader(FileRow row) {
        return row.cell(0).equals(header.heading(0))
                && row.filled().equals(header.row().filled());
    }

    private Optional<ListedStudent> skip(FileRow row, String reason, String what) {
        notes.add(Text.of(reason, row.line(), CellText.shorten(what)));
        return Optional.empty();
    }
}
