package org.tracesheet.worksheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.tracesheet.textfile.TextFile;
import org.tracesheet.worksheet.question.Pool;
import org.tracesheet.worksheet.question.Question;
import org.tracesheet.worksheet.rules.LatePolicy;
import org.tracesheet.worksheet.rules.Mode;
import org.tracesheet.worksheet.rules.Reveal;
import org.tracesheet.worksheet.rules.Scoring;
import org.tracesheet.worksheet.rules.WorksheetRules;
import org.tracesheet.worksheet.yaml.YamlFile;

/**
 * A worksheet that has no errors.
 *
 * @param name that of its file, without the folder and the ending
 * @param description the author's Markdown; may be empty
 * @param pools one for each entry under {@code questions}
 * @param source the YAML it was read from, as tidy text
 */
public record Worksheet(
        String name, String title, String description, WorksheetRules rules, List<Pool> pools, String source) {

    /** The size of the largest file that is read. */
    public static final int MAX_BYTES = YamlFile.MAX_BYTES;

    static final int MAX_QUESTIONS = 200;

    /**
     * Reads a file and checks that every question can be generated, or throws {@code BadYamlException}.
     *
     * @param file the file's name, which gives the worksheet its own and appears in errors
     */
    public static Worksheet read(String file, byte[] bytes, CourseSettings course) {
        return read(file, decode(file, bytes), course);
    }

    /** The text of a file in any usual encoding; throws {@code BadYamlException} if it is too large, or no text. */
    public static String decode(String file, byte[] bytes) {
        return YamlFile.decode(file, bytes);
    }

    public static Worksheet read(String file, String text, CourseSettings course) {
        return new WorksheetReader(file, course, true).read(TextFile.tidy(text));
    }

    /** Reads a stored {@link #source} that was accepted with the same settings, skipping the slow generator check. */
    public static Worksheet readStored(String file, String source, CourseSettings course) {
        return new WorksheetReader(file, course, false).read(source);
    }

    /** Stands in for a stored worksheet that can no longer be read, so that its source can be mended. */
    public static Worksheet placeholder(String name, String source) {
        WorksheetRules rules = new WorksheetRules(
                Mode.HOMEWORK,
                Optional.empty(),
                Optional.empty(),
                LatePolicy.NONE,
                1,
                Scoring.LAST,
                false,
                false,
                Reveal.NEVER,
                Reveal.NEVER,
                Optional.empty(),
                Optional.empty(),
                BigDecimal.ONE);
        return new Worksheet(name, name, "", rules, List.of(), source);
    }

    /** Every question that some student may get, in the order of the file. */
    public List<Question> questions() {
        return pools.stream().flatMap(pool -> pool.from().stream()).toList();
    }

    public Optional<Question> question(String id) {
        return questions().stream().filter(question -> question.id().equals(id)).findFirst();
    }

    /** What each student can earn. */
    public BigDecimal points() {
        return pools.stream().map(Pool::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** How many questions each student gets. */
    public int size() {
        return pools.stream().mapToInt(Pool::pick).sum();
    }

    /** One student's questions in their order: picked from the pools, and shuffled if the rules say so. */
    public List<Question> drawQuestions(long seed) {
        // Mix the seed first: neighbouring seeds would start a Random with similar numbers.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Question> drawn =
                pools.stream().flatMap(pool -> pick(pool, random)).toList();
        return rules.shuffle() ? shuffled(drawn, random) : drawn;
    }

    private static Stream<Question> pick(Pool pool, Random random) {
        return pool.from().stream().filter(shuffled(pool.from(), random).subList(0, pool.pick())::contains);
    }

    private static List<Question> shuffled(List<Question> questions, Random random) {
        List<Question> shuffled = new ArrayList<>(questions);
        Collections.shuffle(shuffled, random);
        return List.copyOf(shuffled);
    }
}
