package org.tracesheet.gradebook.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** A file of grades that is ready to write, so that its warnings can be shown before its first byte is sent. */
public interface GradeFile {

    /** @throws BadInput if the class list has nothing that the LMS could find a student by */
    static GradeFile of(GradeTable table, ExportOptions options) {
        return switch (options.format()) {
            case PLAIN -> new PlainCsv(new PlainTable(table, options), options);
            case XLSX -> new PlainWorkbook(new PlainTable(table, options));
            case CANVAS -> new LmsUpload(table, options, new CanvasLayout());
            case MOODLE -> new LmsUpload(table, options, new MoodleLayout(table.students()));
            case BLACKBOARD -> new LmsUpload(table, options, new BlackboardLayout());
            case BRIGHTSPACE -> new LmsUpload(table, options, new BrightspaceLayout(table.students()));
        };
    }

    /** What the teacher must know before using the file. Whoever hands the file over shows every one. */
    List<Text> warnings();

    /** Writes a row at a time, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
}
