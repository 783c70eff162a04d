package org.tracesheet.gradebook.export.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.tracesheet.gradebook.export.lms.BlackboardLayout;
import org.tracesheet.gradebook.export.lms.BrightspaceLayout;
import org.tracesheet.gradebook.export.lms.CanvasLayout;
import org.tracesheet.gradebook.export.lms.LmsGradeFile;
import org.tracesheet.gradebook.export.lms.MoodleLayout;
import org.tracesheet.language.Text;

/** A file of grades that is ready to write, so that its warnings can be shown before its first byte is sent. */
public interface GradeFile {

    /** @throws BadInputException if the class list has nothing that the LMS could find a student by */
    static GradeFile of(ExportTable table, ExportOptions options) {
        return switch (options.format()) {
            case PLAIN -> new GradesCsv(new CsvColumns(table, options), options);
            case XLSX -> new GradesWorkbook(new CsvColumns(table, options));
            case CANVAS -> new LmsGradeFile(table, options, new CanvasLayout());
            case MOODLE -> new LmsGradeFile(table, options, new MoodleLayout(table.students()));
            case BLACKBOARD -> new LmsGradeFile(table, options, new BlackboardLayout());
            case BRIGHTSPACE -> new LmsGradeFile(table, options, new BrightspaceLayout(table.students()));
        };
    }

    /** What the teacher must know before using the file. Whoever hands the file over shows every one. */
    List<Text> warnings();

    /** Writes a row at a time, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
}
