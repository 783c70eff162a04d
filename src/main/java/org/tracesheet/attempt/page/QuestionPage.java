package org.tracesheet.attempt.page;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.rules.Note;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;

/**
 * A problem on its page: to be answered, or as it was answered.
 *
 * @param number 0 for a question that has been removed
 * @param facts its points and attempts
 * @param submission the one on show, or the last one made for the problem in the form
 * @param form null where it cannot be answered
 * @param again the words of a link to the next attempt, if there is one to make
 * @param attempts the latest few
 */
record QuestionPage(
        WorksheetLayout layout,
        int number,
        Text title,
        List<Text> facts,
        List<Note> notes,
        long handoutId,
        ProblemView problem,
        @Nullable AttemptView submission,
        @Nullable FormState form,
        @Nullable Text again,
        boolean hasSolution,
        List<AttemptView> attempts) {

    /** The form's hidden fields, which {@code AnswerForm} reads, and what its script needs. */
    record FormState(long pageId, long stamp, String seal, long now, boolean unsent) {}
}
