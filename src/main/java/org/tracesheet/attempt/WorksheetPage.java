package org.tracesheet.attempt;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.Text;
import org.tracesheet.view.Html;

/**
 * A worksheet's own page: its rules and its questions, or the start of an exam.
 *
 * @param unsent the numbers of the questions that have a draft which was not submitted
 * @param seals of the questions that can be answered, by number; a browser may hold an unsaved copy under each
 */
record WorksheetPage(
        Frame frame,
        String descriptionHtml,
        List<Text> rules,
        List<Note> notes,
        @Nullable Note total,
        boolean adjusted,
        List<Integer> unsent,
        Map<Integer, String> seals,
        boolean showsProblems,
        boolean canStart,
        boolean needsCode,
        boolean canHandIn,
        boolean hasHistory) {

    static WorksheetPage of(Reader reader, Set<Long> unsentHandouts, Rescue rescue) {
        Disclosure disclosure = reader.disclosure();
        Desk desk = disclosure.desk();
        Terms terms = desk.terms();
        boolean shown = disclosure.showsTotal();
        return new WorksheetPage(
                reader.frame(),
                desk.phase() == Terms.Phase.NOT_OPEN
                        ? ""
                        : Html.markdown(desk.sheet().description()),
                reader.wording().rules(terms, disclosure.isReleased()),
                notes(disclosure),
                Note.score(desk.sitting().standing(), shown).orElse(null),
                shown && desk.sitting().adjustment().override() != null,
                desk.questions().stream()
                        .filter(result -> unsentHandouts.stream().anyMatch(result::holds))
                        .map(QuestionResult::place)
                        .toList(),
                seals(desk, rescue),
                disclosure.showsProblems(),
                desk.phase() == Terms.Phase.READY,
                terms.accessCode().isPresent(),
                terms.isRunning(),
                desk.results().stream().anyMatch(QuestionResult::isAttempted));
    }

    private static Map<Integer, String> seals(Desk desk, Rescue rescue) {
        Map<Integer, String> seals = new HashMap<>();
        for (QuestionResult result : desk.questions()) {
            Long handoutId = result.handoutId();
            if (handoutId != null && desk.isAnswerable(result)) {
                seals.put(result.place(), rescue.seal(handoutId));
            }
        }
        return seals;
    }

    private static List<Note> notes(Disclosure disclosure) {
        Desk desk = disclosure.desk();
        Terms terms = desk.terms();
        List<Note> notes = new ArrayList<>();
        if (desk.phase() == Terms.Phase.NOT_OPEN) {
            notes.add(Note.plain("attempt.not-open"));
        } else if (terms.isExam() && desk.phase() == Terms.Phase.CLOSED) {
            String ended = desk.sitting().timedOut() ? "attempt.exam.timed-out" : "attempt.exam.handed-in";
            notes.add(terms.started() == null ? Note.warning("attempt.exam.missed") : Note.good(ended));
        } else if (desk.phase() == Terms.Phase.READY && endsEarly(terms, desk.now())) {
            notes.add(Note.warning("attempt.exam.short"));
        }
        if (desk.questions().stream().anyMatch(result -> result.adjustment().excused())) {
            notes.add(Note.plain("attempt.excused-question"));
        }
        return notes;
    }

    private static boolean endsEarly(Terms terms, Instant start) {
        return terms.limit()
                .flatMap(limit -> terms.closes().filter(start.plus(limit)::isAfter))
                .isPresent();
    }
}
