package org.tracesheet.roster.classlist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.roster.file.FileRow;
import org.tracesheet.roster.file.TableHeader;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsColumn;

/** Recognises which LMS a file came from, if any, and the rows and columns that it adds besides students. */
final class LmsDownload {

    private static final int MAX_HEADING_LENGTH = 500;

    private final TableHeader header;
    private final Optional<FileRow> pointsPossible;
    private final Optional<Lms> lms;
    private final Optional<Integer> canvasIdColumn;
    private final Optional<Integer> availability;
    private final Optional<Integer> suspended;

    LmsDownload(TableHeader header) {
        this.header = header;
        pointsPossible =
                header.sample().stream().filter(LmsDownload::isPointsPossible).findFirst();
        lms = Stream.of(Lms.values()).filter(this::isWrittenBy).findFirst();
        canvasIdColumn = header.column("ID").filter(column -> is(Lms.CANVAS));
        availability = header.column("Availability").filter(column -> is(Lms.BLACKBOARD));
        suspended = header.column("Suspended").filter(column -> is(Lms.MOODLE));
    }

    Optional<Lms> lms() {
        return lms;
    }

    boolean is(Lms system) {
        return lms.equals(Optional.of(system));
    }

    Optional<Integer> canvasIdColumn() {
        return canvasIdColumn;
    }

    /** Whether a row is Canvas’s posting policies or points possible, or an LMS’s test student. */
    boolean isFiller(FileRow row, String id, String name, String username) {
        if (canvasIdColumn.isPresent()) {
            boolean nobody = (row.cell(canvasIdColumn.get()) + id + username).isEmpty();
            boolean testStudent = name.equals("Student, Test") || username.matches("[0-9a-f]{40}");
            return nobody ? name.isEmpty() || isPointsPossible(row) : testStudent && id.isEmpty();
        }
        return is(Lms.BLACKBOARD) && username.endsWith("_previewuser");
    }

    boolean isInactive(FileRow row) {
        return availability.map(row::cell).filter("No"::equalsIgnoreCase).isPresent()
                || suspended.map(row::cell).filter("Yes"::equalsIgnoreCase).isPresent();
    }

    List<LmsColumn> gradeColumns() {
        List<LmsColumn> columns = new ArrayList<>();
        for (int column = 0; lms.isPresent() && column < header.row().width(); column++) {
            String heading = header.heading(column);
            Matcher parts = gradeHeading(lms.get()).matcher(heading);
            if (heading.length() <= MAX_HEADING_LENGTH && parts.matches()) {
                columns.add(new LmsColumn(lms.get(), heading, parts.group("title"), maximum(column, parts)));
            }
        }
        return columns;
    }

    private boolean isWrittenBy(Lms system) {
        return switch (system) {
            case CANVAS -> has("ID") && has("Section") && (has("SIS Login ID") || pointsPossible.isPresent());
            case MOODLE -> has("Last downloaded from this course") || endsWithOneTimestamp();
            case BLACKBOARD ->
                has("Username")
                        && ((has("Last Access") && has("Availability"))
                                || header.row().filled().stream().anyMatch(heading -> heading.matches(".*\\|\\d+")));
            case BRIGHTSPACE -> has("OrgDefinedId") || has("End-of-Line Indicator");
        };
    }

    /** Moodle translates its headings, but always ends every row with the time of the download. */
    private boolean endsWithOneTimestamp() {
        int last = header.row().width() - 1;
        List<String> values = last > 3 ? header.values(last) : List.of();
        return values.size() > 1
                && Set.copyOf(values).size() == 1
                && values.get(0).matches("[12]\\d{9}");
    }

    private static Pattern gradeHeading(Lms system) {
        String regex = switch (system) {
            case CANVAS -> "(?<title>.+) \\(\\d+\\)";
            case MOODLE -> "(?:[^:]+: )?(?<title>.+) \\([^()]+\\)";
            case BLACKBOARD -> "(?<title>.+?)(?: \\[[^\\[\\]\\d]*(?<maximum>[\\d.,]*)[^\\[\\]]*])? ?\\|\\d+";
            case BRIGHTSPACE -> "(?i)(?<title>.+) Points Grade(?: <(?:[^<>]*?MaxPoints:(?<maximum>[\\d.,]+))?[^<>]*>)?";
        };
        return Pattern.compile(regex);
    }

    private @Nullable BigDecimal maximum(int column, Matcher heading) {
        String text = switch (lms.orElseThrow()) {
            case CANVAS -> pointsPossible.map(row -> row.cell(column)).orElse(null);
            case MOODLE -> null;
            case BLACKBOARD, BRIGHTSPACE -> heading.group("maximum");
        };
        // Three digits after a point or a comma could be thousands, so such a maximum stays unknown.
        return text != null && text.matches("\\d{1,6}([.,]\\d{1,2})?") ? new BigDecimal(text.replace(',', '.')) : null;
    }

    private static boolean isPointsPossible(FileRow row) {
        return row.cells().stream().anyMatch(cell -> cell.strip().equalsIgnoreCase("Points Possible"));
    }

    private boolean has(String heading) {
        return header.column(heading).isPresent();
    }
}
