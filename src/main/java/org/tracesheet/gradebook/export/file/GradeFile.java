package org.tracesheet.gradebook.export.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.tracesheet.language.Text;

/** A file of grades that is ready to write, so that its warnings can be shown before its first byte is sent. */
public interface GradeFile {

    /** What the teacher must know before using the file. */
    List<Text> warnings();

    /** Writes a row at a time, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;

    /** A warning names only a few of those it concerns, so that all warnings fit in a response’s headers. */
    static Text firstFew(List<String> names) {
        int few = 3;
        return names.size() <= few
                ? Text.verbatim(names)
                : Text.of("export.and-more", names.subList(0, few), names.size() - few);
    }
}
