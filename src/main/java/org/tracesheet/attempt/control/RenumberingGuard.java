package org.tracesheet.attempt.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.course.publishing.WorksheetEditedEvent;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.question.Question;

/**
 * Refuses an edit that would pass students' work to another question. Work is stored by question id, and a question
 * with no {@code id} is numbered among those of its kind, so adding or removing one renumbers its neighbours.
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
        Map<String, String> unmatched = new LinkedHashMap<>();
        edit.before().worksheet().questions().forEach(question -> unmatched.put(question.id(), content(question)));
        List<Question> questions = edit.after().questions();
        List<Question> changed = new ArrayList<>(questions);
        changed.removeIf(question -> unmatched.remove(question.id(), content(question)));
        List<Text> advice = new ArrayList<>();
        for (Question question : changed) {
            takeIdOf(content(question), unmatched)
                    .filter(oldId -> !question.hasExplicitId())
                    .filter(oldId -> begun.contains(oldId) || begun.contains(question.id()))
                    .map(oldId -> Text.of("attempt.renumbered.mend", questions.indexOf(question) + 1, oldId))
                    .ifPresent(advice::add);
        }
        if (!advice.isEmpty()) {
            throw new BadInputException("attempt.renumbered", advice);
        }
    }

    /** Removes the first of the old questions that has this content, and returns its id. */
    private static Optional<String> takeIdOf(String content, Map<String, String> contentsById) {
        Optional<String> id = contentsById.keySet().stream()
                .filter(one -> content.equals(contentsById.get(one)))
                .findFirst();
        id.ifPresent(contentsById::remove);
        return id;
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
