package org.tracesheet.attempt.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.course.publishing.WorksheetEditedEvent;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.Question;

/**
 * Refuses an edit that would pass students' work to another question. Work is stored by question id, and a question with
 * no {@code id} is numbered among those of its kind, so adding or removing one renumbers its neighbours.
 */
@Component
class RenumberingGuard {

    private final SittingRepository sittings;

    RenumberingGuard(SittingRepository sittings) {
        this.sittings = sittings;
    }

    @EventListener
    void check(WorksheetEditedEvent edit) {
        Set<String> begun = sittings.findBegunQuestions(edit.before().id());
        if (begun.isEmpty()) {
            return;
        }
        Map<String, String> before = contentsById(edit.before().sheet());
        Map<String, String> after = contentsById(edit.after());
        Set<String> kept = before.keySet().stream()
                .filter(id -> after.containsKey(id) && after.get(id).equals(before.get(id)))
                .collect(Collectors.toSet());
        before.keySet().removeAll(kept);

        List<Text> advice = new ArrayList<>();
        int number = 0;
        for (Question question : edit.after().questions()) {
            number++;
            Optional<String> formerId = before.entrySet().stream()
                    .filter(old ->
                            !kept.contains(question.id()) && old.getValue().equals(after.get(question.id())))
                    .map(Map.Entry::getKey)
                    .findFirst();
            formerId.ifPresent(before::remove);
            if (formerId.isPresent()
                    && !question.hasExplicitId()
                    && (begun.contains(formerId.get()) || begun.contains(question.id()))) {
                advice.add(Text.of("attempt.renumbered.mend", number, formerId.get()));
            }
        }
        if (!advice.isEmpty()) {
            throw new BadInputException("attempt.renumbered", advice);
        }
    }

    private static Map<String, String> contentsById(Worksheet sheet) {
        Map<String, String> contents = new LinkedHashMap<>();
        sheet.questions().forEach(question -> contents.put(question.id(), content(question)));
        return contents;
    }

    /** A text that is the same for two questions that are set alike. */
    private static String content(Question question) {
        try {
            return List.of(question.recipe().generate(0), question.ask(), question.points(), question.prompt())
                    .toString();
        } catch (BadInputException noProblem) {
            return question.id(); // this edit may be the one that mends it
        }
    }
}
