package org.tracesheet.fuzz;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tracesheet.roster.classlist.ClassList;
import org.tracesheet.roster.file.AmbiguousFileException;
import org.tracesheet.roster.file.ReadOptions;

/** Reads bytes as a class list, and answers whatever the reader asks. */
public final class RosterFuzzer {

    private static final int MAX_QUESTIONS = 20;

    private RosterFuzzer() {}

    public static void fuzzerTestOneInput(byte[] file) {
        Invariants.readsOrRefuses(() -> {
            Map<String, String> answers = new HashMap<>();
            for (int asked = 0; asked < MAX_QUESTIONS; asked++) {
                try {
                    ClassList.read(file, new ReadOptions(answers));
                    return;
                } catch (AmbiguousFileException ambiguity) {
                    List<AmbiguousFileException.Interpretation> options = ambiguity.options();
                    answers.put(
                            ambiguity.parameter(),
                            options.get(file.length % options.size()).value());
                }
            }
            throw new AssertionError("The reader never stops asking: " + answers);
        });
    }
}
