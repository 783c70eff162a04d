package org.tracesheet.gradebook.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;
import org.tracesheet.gradebook.export.ExportOptions.Missing;
import org.tracesheet.gradebook.export.GradeTable.Student;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Kebab;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.ExcelCsv;

/** A file to upload to an LMS. An empty cell there erases a grade, so none is written without a warning. */
final class LmsUpload implements GradeFile {

    /** What becomes of a student’s row. All but a full one are warned of. */
    private enum Fate {
        FULL,
        EMPTY_CELLS,
        LEFT_OUT,
        NO_SCORES,
        NO_KEY
    }

    private final ExportOptions options;
    private final LmsLayout layout;
    private final LmsHeadings headings;
    private final List<Student> written = new ArrayList<>();
    private final Warnings warnings;

    LmsUpload(GradeTable table, ExportOptions options, LmsLayout layout) {
        this.options = options;
        this.layout = layout;
        if (table.columns().isEmpty()) {
            throw new BadInput("export.no-columns", layout.lms().title());
        }
        if (!table.students().isEmpty() && table.students().stream().noneMatch(layout::finds)) {
            throw new BadInput("export.no-keys", layout.lms().title());
        }
        headings = new LmsHeadings(table, layout);
        warnings = new Warnings(layout.lms());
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
        for (Student student : written) {
            csv.printRecord(row(layout.keyCells(student), cells(student), layout.ending(false)));
        }
        csv.flush();
    }

    private void chooseStudents(List<Student> students) {
        Map<Fate, List<String>> names = new EnumMap<>(Fate.class);
        for (Student student : students) {
            Fate fate = fate(student);
            names.computeIfAbsent(fate, none -> new ArrayList<>()).add(student.name());
            if (fate == Fate.FULL || fate == Fate.EMPTY_CELLS) {
                written.add(student);
            }
        }
        names.remove(Fate.FULL);
        names.forEach((fate, concerned) -> warnings.about("export." + Kebab.of(fate), concerned));
        if (!written.isEmpty() && written.stream().noneMatch(s -> s.keys().source() == layout.lms())) {
            warnings.add("export.other-source");
        }
    }

    private Fate fate(Student student) {
        if (!layout.finds(student)) {
            return Fate.NO_KEY;
        }
        List<String> cells = cells(student);
        if (!cells.contains("")) {
            return Fate.FULL;
        }
        if (cells.stream().allMatch(String::isEmpty)) {
            return Fate.NO_SCORES;
        }
        return options.missing() == Missing.LEAVE_OUT ? Fate.LEFT_OUT : Fate.EMPTY_CELLS;
    }

    private List<String> cells(Student student) {
        return student.scores().stream().map(options::fill).map(this::cell).toList();
    }

    private String cell(Score score) {
        if (score instanceof Score.Points points) {
            return points.digits();
        }
        return score == Score.Absent.EXCUSED ? layout.excused() : "";
    }

    private static List<String> row(List<String> keys, List<String> grades, List<String> ending) {
        List<String> row = new ArrayList<>(keys);
        row.addAll(grades);
        row.addAll(ending);
        return row;
    }
}
