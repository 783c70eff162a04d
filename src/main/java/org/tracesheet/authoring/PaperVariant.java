package org.tracesheet.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.util.DigestUtils;
import org.tracesheet.exercise.Given;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.PosedQuestion;
import org.tracesheet.worksheet.question.Question;

/**
 * One numbered paper.
 *
 * @param code a checksum of its problems, which shows that a paper and a key belong together
 */
record PaperVariant(int number, String code, List<PosedQuestion> problems) {

    private static final int TRIES_FOR_A_NEW_PROBLEM = 20;

    /** Variants 1 to {@code count}. Each depends on the seed and on those before it, but not on the count. */
    static List<PaperVariant> series(Worksheet sheet, long seed, int count) {
        Set<String> used = new HashSet<>();
        List<PaperVariant> variants = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            List<PosedQuestion> problems = new ArrayList<>();
            StringBuilder content = new StringBuilder();
            String paper = sheet.name() + " " + seed + " " + number;
            for (Question question : sheet.drawQuestions(digest(paper))) {
                Given given = unused(question, paper + " " + question.id(), used);
                problems.add(PosedQuestion.of(question, given));
                content.append(given).append(question.ask());
            }
            variants.add(new PaperVariant(number, "%06X".formatted(digest(content.toString()) >>> 40), problems));
        }
        return variants;
    }

    /** A problem that is on no paper yet, as long as the question can give one. */
    private static Given unused(Question question, String seedText, Set<String> used) {
        int tries = question.recipe().isFixed() ? 1 : TRIES_FOR_A_NEW_PROBLEM;
        for (int attempt = 1; ; attempt++) {
            Given given = question.recipe().generate(digest(seedText + " " + attempt));
            if (used.add(given.toString()) || attempt == tries) {
                return given;
            }
        }
    }

    /** Hashing also keeps a small seed from giving the problem that public practice has for it. */
    private static long digest(String text) {
        return ByteBuffer.wrap(DigestUtils.md5Digest(text.getBytes(UTF_8))).getLong();
    }
}
