package org.tracesheet.gradebook.export.lms;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;
import org.tracesheet.gradebook.export.file.ExportOptions;
import org.tracesheet.gradebook.export.file.ExportOptions.Missing;
import org.tracesheet.gradebook.export.file.ExportScore;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.gradebook.export.file.ExportWarnings;
import org.tracesheet.gradebook.export.file.GradeFile;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.KebabCase;
import org.tracesheet.language.Text;
import org.tracesheet.textfile.ExcelCsv;

/** A file to upload to an LMS. An empty cell there erases a grade, so none is written without a warning. */
public final class LmsGradeFile implements GradeFile {

    /** What becomes of a student’s row. All but a full one are warned of. */
    private enum RowStatus {
        FULL,
        EMPTY_CELLS,
        LEFT_OUT,
        NO_SCORES,
        NO_KEY
    }

    private final ExportOptions options;
    private final LmsLayout layout;
    private final LmsHeadings headings;
    private final List<ExportRow> written = new ArrayList<>();
    private final ExportWarnings warnings;

    public LmsGradeFile(ExportTable table, ExportOptions options, LmsLayout layout) {
        this.options = options;
        this.layout = layout;
        if (table.columns().isEmpty()) {
            throw new BadInputException("export.no-columns", layout.lms().title());
        }
        if (!table.students().isEmpty() && table.students().stream().noneMatch(layout::finds)) {
            throw new BadInputException("export.no-keys", layout.lms().title());
        }
        headings = new LmsHeadings(table, layout);
        warnings = new ExportWarnings(layout.lms());
        chooseStudents(table.students());
        headings.warn(written, warnings);
        layout.warn(table, warnings);
    }

    @Override
    public List<Text> warnings() {
        return warnings.all();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        CSVPrinter csv = ExcelCsv.open(out, layout.dialect());
        csv.printRecord(row(layout.keyHeadings(), headings.all(), layout.ending(true)));
        for (ExportRow exportRow : written) {
            csv.printRecord(row(layout.keyCells(exportRow), cells(exportRow), layout.ending(false)));
        }
        csv.flush();
    }

    private void chooseStudents(List<ExportRow> students) {
        Map<RowStatus, List<String>> names = new EnumMap<>(RowStatus.class);
        for (ExportRow exportRow : students) {
            RowStatus rowStatus = fate(exportRow);
            names.computeIfAbsent(rowStatus, none -> new ArrayList<>()).add(exportRow.name());
            if (rowStatus == RowStatus.FULL || rowStatus == RowStatus.EMPTY_CELLS) {
                written.add(exportRow);
            }
        }
        names.remove(RowStatus.FULL);
        names.forEach((rowStatus, concerned) -> warnings.about("export." + KebabCase.of(rowStatus), concerned));
        if (!written.isEmpty() && written.stream().noneMatch(s -> s.keys().source() == layout.lms())) {
            warnings.add("export.other-source");
        }
    }

    private RowStatus fate(ExportRow exportRow) {
        if (!layout.finds(exportRow)) {
            return RowStatus.NO_KEY;
        }
        List<String> cells = cells(exportRow);
        if (!cells.contains("")) {
            return RowStatus.FULL;
        }
        if (cells.stream().allMatch(String::isEmpty)) {
            return RowStatus.NO_SCORES;
        }
        return options.missing() == Missing.LEAVE_OUT ? RowStatus.LEFT_OUT : RowStatus.EMPTY_CELLS;
    }

    private List<String> cells(ExportRow exportRow) {
        return exportRow.scores().stream().map(options::fill).map(this::cell).toList();
    }

    private String cell(ExportScore score) {
        if (score instanceof ExportScore.ExportPoints exportPoints) {
            return exportPoints.digits();
        }
        return score == ExportScore.Absent.EXCUSED ? layout.excused() : "";
    }

    private static List<String> row(List<String> keys, List<String> grades, List<String> ending) {
        List<String> row = new ArrayList<>(keys);
        row.addAll(grades);
        row.addAll(ending);
        return row;
    }
}
