package org.tracesheet.gradebook.insight;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.report.SubmissionReportRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.exercise.Kind;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Messages;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;

/** Counts how many students of a class made each of the mistakes that automatic marking has recognised. */
@Service
class CommonMistakeService {

    /**
     * @param brief words that follow a share of the class: "31% reset to 0 on a mismatch"
     * @param students how many made it in any attempt
     * @param of how many have submitted an answer to the question
     */
    @JsonTypeName("Made")
    record MistakeCount(String question, String kind, String mistake, String brief, int students, int of) {

        /** Rounded to the nearest, but never to 0, and to 100 only if everyone made it. */
        public long percent() {
            return students >= of ? 100 : Math.max(1, Math.min(99, Math.round(100.0 * students / of)));
        }

        public Text title() {
            return Kinds.find(kind).map(Kind::title).orElseGet(() -> Text.verbatim(kind));
        }
    }

    /** A student’s first submission that shows a mistake. */
    @JsonTypeName("Example")
    record MistakeExample(long seat, String student, long submission) {}

    @JsonTypeName("Evidence")
    record MistakeEvidence(MistakeCount mistake, List<MistakeExample> answers) {}

    private record MistakeKey(String question, String kind, String mistake) {}

    private static final Comparator<MistakeCount> COMMONEST_FIRST = Comparator.comparingLong(MistakeCount::percent)
            .reversed()
            .thenComparing(MistakeCount::question)
            .thenComparing(MistakeCount::mistake);

    private final EnrolmentRepository enrolments;
    private final SubmissionReportRepository submissions;

    CommonMistakeService(EnrolmentRepository enrolments, SubmissionReportRepository submissions) {
        this.enrolments = enrolments;
        this.submissions = submissions;
    }

    /** Each mistake’s answers are in the order of the students’ names, as the database sorts them. */
    List<MistakeEvidence> findAll(long courseId, LiveWorksheet live, Locale locale) {
        List<Long> leftOut = enrolments.findIdsOutsideClass(courseId);
        Map<Long, String> names = new HashMap<>();
        Map<String, Integer> nameOrder = new HashMap<>();
        for (Enrolment seat : enrolments.findStudents(courseId)) {
            names.put(seat.id(), seat.name());
            nameOrder.putIfAbsent(seat.name(), nameOrder.size());
        }
        Comparator<MistakeExample> byName = Comparator.comparing(one -> nameOrder.getOrDefault(one.student(), 0));
        Map<MistakeKey, Map<Long, MistakeExample>> examples = firstExamples(live, leftOut, names);
        Map<String, Integer> answered = submissions.countAnswered(live.id(), leftOut);
        List<MistakeEvidence> found = new ArrayList<>();
        examples.forEach((key, bySeat) -> {
            int of = answered.getOrDefault(key.question, bySeat.size());
            var count = new MistakeCount(key.question, key.kind, key.mistake, brief(key, locale), bySeat.size(), of);
            found.add(new MistakeEvidence(
                    count, bySeat.values().stream().sorted(byName).toList()));
        });
        found.sort(Comparator.comparing(MistakeEvidence::mistake, COMMONEST_FIRST));
        return found;
    }

    MistakeEvidence get(long courseId, LiveWorksheet live, String question, String mistake, Locale locale) {
        return findAll(courseId, live, locale).stream()
                .filter(found -> found.mistake.question.equals(question) && found.mistake.mistake.equals(mistake))
                .findFirst()
                .orElseThrow(HttpStatusException::notFound);
    }

    /** For each mistake, the first submission of each seat that shows it. */
    private Map<MistakeKey, Map<Long, MistakeExample>> firstExamples(
            LiveWorksheet live, List<Long> leftOut, Map<Long, String> names) {
        Map<MistakeKey, Map<Long, MistakeExample>> examples = new HashMap<>();
        submissions.forEachMistaken(live.id(), leftOut, row -> {
            MistakeExample example = new MistakeExample(row.seat(), names.getOrDefault(row.seat(), ""), row.id());
            for (String mistake : row.mistakes()) {
                MistakeKey key = new MistakeKey(row.question(), row.kind(), mistake);
                examples.computeIfAbsent(key, none -> new LinkedHashMap<>()).putIfAbsent(row.seat(), example);
            }
        });
        return examples;
    }

    /** Falls back on the mistake’s name, since an earlier release may have stored one that has no message any more. */
    private static String brief(MistakeKey key, Locale locale) {
        return Kinds.find(key.kind())
                .map(kind -> kind.nameMistake(key.mistake()))
                .filter(text -> Messages.pattern(text.key(), locale).isPresent())
                .map(text -> text.in(locale))
                .orElseGet(key::mistake);
    }
}
