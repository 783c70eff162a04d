package org.tracesheet.gradebook.export.lms;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.tracesheet.gradebook.GradeTable.GradeColumn;
import org.tracesheet.gradebook.export.file.ExportOptions;
import org.tracesheet.gradebook.export.file.ExportOptions.MissingScores;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.gradebook.export.file.GradeFile;
import org.tracesheet.gradebook.export.file.UniqueHeadings;
import org.tracesheet.gradebook.export.lms.LmsLayout.KeyColumn;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.KebabCase;
import org.tracesheet.language.Text;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.textfile.ExcelCsv;

/** A file of grades to upload to an LMS. An empty cell there erases a grade, so none is written without a warning. */
public final class LmsGradeFile implements GradeFile {

    /** What becomes of a student’s row. Each but {@code FULL} has a warning, with a message key made of its name. */
    private enum RowStatus {
        FULL,
        EMPTY_CELLS,
        LEFT_OUT,
        NO_SCORES,
        NO_KEY
    }

    private final ExportOptions options;
    private final Lms lms;
    private final LmsLayout layout;
    private final List<KeyColumn> keys;
    private final List<String> headings = new ArrayList<>();
    private final List<ExportRow> written = new ArrayList<>();
    private final List<Text> warnings = new ArrayList<>();

    public LmsGradeFile(ExportTable table, ExportOptions options, LmsLayout layout) {
        this.options = options;
        this.layout = layout;
        lms = Lms.valueOf(options.format().name());
        keys = layout.keyColumns();
        if (table.columns().isEmpty()) {
            throw new BadInputException("export.no-columns", lms.title());
        }
        if (!table.students().isEmpty() && table.students().stream().noneMatch(layout::identifies)) {
            throw new BadInputException("export.no-keys", lms.title());
        }
        chooseStudents(table.students());
        List<BigDecimal> maxima = pairColumns(table);
        Stream<ExportRow> outOfRange = written.stream().filter(student -> isOutOfRange(student, maxima));
        warn("export.out-of-range", outOfRange.map(ExportRow::name).toList());
        layout.warnings(table).forEach(this::warn);
    }

    @Override
    public List<Text> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        CSVPrinter csv = ExcelCsv.open(out, layout.dialect());
        csv.printRecord(Stream.of(headings, layout.ending(true)).flatMap(List::stream));
        for (ExportRow student : written) {
            List<String> who = keys.stream().map(key -> key.cell(student)).toList();
            csv.printRecord(Stream.of(who, cells(student), layout.ending(false)).flatMap(List::stream));
        }
        csv.flush();
    }

    private void chooseStudents(List<ExportRow> students) {
        Map<RowStatus, List<String>> names = new EnumMap<>(RowStatus.class);
        for (ExportRow student : students) {
            RowStatus status = statusOf(student);
            names.computeIfAbsent(status, none -> new ArrayList<>()).add(student.name());
            if (status == RowStatus.FULL || status == RowStatus.EMPTY_CELLS) {
                written.add(student);
            }
        }
        names.remove(RowStatus.FULL);
        names.forEach((status, concerned) -> warn("export." + KebabCase.of(status), concerned));
        if (!written.isEmpty() && written.stream().noneMatch(row -> row.keys().source() == lms)) {
            warnings.add(Text.of("export.other-source", lms.title()));
        }
    }

    private RowStatus statusOf(ExportRow student) {
        if (!layout.identifies(student)) {
            return RowStatus.NO_KEY;
        }
        List<String> cells = cells(student);
        if (!cells.contains("")) {
            return RowStatus.FULL;
        }
        if (cells.stream().allMatch(String::isEmpty)) {
            return RowStatus.NO_SCORES;
        }
        return options.missing() == MissingScores.LEAVE_OUT ? RowStatus.LEFT_OUT : RowStatus.EMPTY_CELLS;
    }

    /** Reuses the LMS’s heading for each title, so that the upload makes no second column. Returns the maxima. */
    private List<BigDecimal> pairColumns(ExportTable table) {
        Map<String, List<LmsColumn>> theirs = table.lmsColumns().stream()
                .filter(column -> column.lms() == lms)
                .collect(Collectors.groupingBy(column -> UniqueHeadings.comparable(column.title())));
        keys.forEach(key -> headings.add(key.heading()));
        UniqueHeadings unique = new UniqueHeadings(headings);
        List<BigDecimal> maxima = new ArrayList<>();
        List<String> unpaired = new ArrayList<>();
        List<String> otherMaximum = new ArrayList<>();
        for (GradeColumn column : table.columns()) {
            String title = unique.claim(column.title());
            List<LmsColumn> sameTitle = theirs.getOrDefault(UniqueHeadings.comparable(title), List.of());
            BigDecimal maximum = column.points();
            if (sameTitle.size() == 1) {
                headings.add(ExcelCsv.asText(layout.heading(sameTitle.get(0))));
                maximum = Objects.requireNonNullElse(sameTitle.get(0).maximum(), maximum);
            } else {
                headings.add(ExcelCsv.asText(layout.heading(title)));
                unpaired.add(title);
            }
            maxima.add(maximum);
            if (maximum.compareTo(column.points()) != 0) {
                otherMaximum.add(title);
            }
        }
        warn("export.new-columns." + KebabCase.of(lms), unpaired);
        warn("export.other-maximum", otherMaximum);
        return maxima;
    }

    private static boolean isOutOfRange(ExportRow student, List<BigDecimal> maxima) {
        return IntStream.range(0, maxima.size()).anyMatch(column -> {
            BigDecimal points = student.scores().get(column).earned();
            return points.signum() < 0 || points.compareTo(maxima.get(column)) > 0;
        });
    }

    private List<String> cells(ExportRow student) {
        return student.scores().stream()
                .map(options::fillMissing)
                .map(grade -> grade.scored() ? grade.earned().toPlainString() : grade.excused() ? layout.excused() : "")
                .toList();
    }

    /** Adds a message about the LMS {0}, a count {1} and some names {2}, unless it concerns nothing. */
    private void warn(String key, List<String> names) {
        if (!names.isEmpty()) {
            warnings.add(Text.of(key, lms.title(), names.size(), GradeFile.firstFew(names)));
        }
    }
}
