package org.tracesheet.attempt;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.ReflectionUtils;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.Question;

/** A sitting in memory, for testing the rules of time and score with no database. Times are on 1 March 2027, in UTC. */
public final class SampleSitting {

    final SittingRef ref;
    final Sitting entity;
    final List<QuestionResult> results = new ArrayList<>();
    final List<Submission> submissions = new ArrayList<>();
    boolean released;

    private final List<Handout> handouts = new ArrayList<>();
    private long lastId;

    private SampleSitting(boolean preview, String... settings) {
        LiveWorksheet live = worksheet(1, settings);
        boolean counts = !preview && live.worksheet().rules().mode().counts();
        ref = new SittingRef(7, live, BigDecimal.ONE, preview, counts);
        entity = withId(new Sitting(ref));
        entity.applyVersion(live);
        for (Question question : live.worksheet().questions()) {
            QuestionResult result = withId(new QuestionResult(entity, question.id()));
            results.add(result);
            result.moveTo(results.size(), question.points());
            handouts.add(
                    withId(new Handout(result, 1, question, question.recipe().generate(1), BigDecimal.ONE)));
            result.makeCurrent(handouts.get(results.size() - 1));
        }
    }

    /** A student's sitting, of a worksheet with these lines of YAML and two questions, worth 4 and 6 points. */
    static SampleSitting of(String... settings) {
        return new SampleSitting(false, settings);
    }

    static SampleSitting preview(String... settings) {
        return new SampleSitting(true, settings);
    }

    public static LiveWorksheet worksheet(int version, String... settings) {
        String yaml = "title: Sample\n" + String.join("\n", settings) + "\n";
        if (!yaml.contains("questions:")) {
            yaml += "questions: [{kind: prefix-function, pattern: abab, points: 4},"
                    + " {kind: prefix-function, pattern: aab, points: 6}]";
        }
        Worksheet sheet = Worksheet.readStored("sample.yaml", yaml, CourseSettings.titled("Sample"));
        return new LiveWorksheet(3, "sample", version, version, sheet, false, false);
    }

    /** Takes {@code 10:00}, or {@code 10:00:05.001}. */
    public static Instant time(String time) {
        return Instant.parse("2027-03-01T" + time + (time.length() == 5 ? ":00Z" : "Z"));
    }

    OpenSitting at(String time) {
        return new OpenSitting(ref, entity, results, time(time), true, () -> released);
    }

    QuestionResult first() {
        return results.get(0);
    }

    long firstHandout() {
        return handouts.get(0).id();
    }

    /** An answer to the first question, with a score from 0 to 1, or null if it waits for a marker. */
    Submission submit(String time, String score) {
        Submission submission = submission(time, RawAnswer.NOTHING, 1);
        submission.mark(
                new MarkingResult(score == null ? null : new BigDecimal(score), List.of(), BigDecimal.ONE, false, ""));
        submissions.add(submission);
        first().count(submission, entity.deadlines(ref));
        return submission;
    }

    Submission submission(String time, RawAnswer answer, long pageId) {
        return withId(new Submission(
                handouts.get(0), first().useAttempt(), answer, time(time), entity.deadlines(ref), pageId));
    }

    /** Such as {@code SCORED 1.5/2}. */
    public static String describe(RecordedScore score) {
        return "%s %s/%s"
                .formatted(
                        score.state(),
                        score.points().stripTrailingZeros().toPlainString(),
                        score.outOf().stripTrailingZeros().toPlainString());
    }

    private <T extends BaseEntity> T withId(T entity) {
        Field id = ReflectionUtils.findField(BaseEntity.class, "id");
        ReflectionUtils.makeAccessible(id);
        ReflectionUtils.setField(id, entity, ++lastId);
        return entity;
    }
}
