package org.tracesheet.roster.classlist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tracesheet.roster.file.ReadOptions;

/** Class lists for tests. The four LMS files hold the same six invented students. */
public final class SampleLists {

    private SampleLists() {}

    public static byte[] bytes(String name) {
        try (InputStream in = SampleLists.class.getResourceAsStream("/rosters/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each answer is {@code parameter=value}. */
    public static ClassList read(byte[] bytes, String... answers) {
        Map<String, String> given = new HashMap<>();
        for (String answer : answers) {
            given.put(answer.split("=")[0], answer.split("=")[1]);
        }
        return ClassList.read(bytes, new ReadOptions(given));
    }

    static ClassList read(String text, String... answers) {
        return read(text.getBytes(UTF_8), answers);
    }

    static List<String> people(ClassList list) {
        return list.students().stream()
                .map(student -> student.id() + "|" + student.name() + "|" + student.email())
                .toList();
    }
}
