package org.tracesheet.attempt.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Handout;
import org.tracesheet.course.publishing.WorksheetEditedEvent;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.Question;

/**
 * A question with no id is named by its turn among those of its kind, and work is filed under that name. So an edit
 * that shifts such a question is refused once there is work, which would otherwise pass to its neighbour.
 */
@Component
class RenumberingGuard {

    private final JdbcClient jdbc;

    RenumberingGuard(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @EventListener
    void refuse(WorksheetEditedEvent edit) {
        Set<String> begun = begun(edit.before().id());
        if (begun.isEmpty()) {
            return;
        }
        Map<String, String> before = contents(edit.before().sheet());
        Map<String, String> after = contents(edit.after());
        Set<String> kept = before.keySet().stream()
                .filter(id -> after.containsKey(id) && after.get(id).equals(before.get(id)))
                .collect(Collectors.toSet());
        before.keySet().removeAll(kept);

        List<Text> mends = new ArrayList<>();
        int number = 0;
        for (Question question : edit.after().questions()) {
            number++;
            Optional<String> former = before.entrySet().stream()
                    .filter(old ->
                            !kept.contains(question.id()) && old.getValue().equals(after.get(question.id())))
                    .map(Map.Entry::getKey)
                    .findFirst();
            former.ifPresent(before::remove);
            if (former.isPresent()
                    && !question.hasExplicitId()
                    && (begun.contains(former.get()) || begun.contains(question.id()))) {
                mends.add(Text.of("attempt.renumbered.mend", number, former.get()));
            }
        }
        if (!mends.isEmpty()) {
            throw new BadInputException("attempt.renumbered", mends);
        }
    }

    private Set<String> begun(long worksheetId) {
        return jdbc.sql("""
                        select distinct r.question_id from sitting t join question_result r on r.sitting_id = t.id
                        where t.worksheet_id = ? and t.counts and (r.handout_id is not null or r.state <> 'NO_WORK')""")
                .param(worksheetId)
                .query((row, n) -> row.getString(1))
                .set();
    }

    /** By id, a text that is the same for two questions that are set alike. */
    private static Map<String, String> contents(Worksheet sheet) {
        Map<String, String> contents = new LinkedHashMap<>();
        sheet.questions().forEach(question -> contents.put(question.id(), content(question)));
        return contents;
    }

    private static String content(Question question) {
        try {
            String problem = Handout.identity(question.recipe().generate(0));
            return List.of(problem, question.ask(), question.points(), question.prompt())
                    .toString();
        } catch (BadInputException noProblem) {
            return question.id(); // an edit may be what mends it
        }
    }
}
