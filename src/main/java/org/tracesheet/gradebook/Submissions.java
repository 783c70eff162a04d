package org.tracesheet.gradebook;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Refusal;
import org.tracesheet.attempt.PastAnswer;
import org.tracesheet.attempt.PastAnswers;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Worksheets;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.language.Text;
import org.tracesheet.view.Percent;

/** Opens a graded submission of the course. */
@Component
class Submissions {

    /** A submission with whose it is. */
    record Opened(PastAnswer answer, Student student, LiveWorksheet live) {

        /** Empty unless it is free text. */
        public List<Prose.Criterion> rubric() {
            return answer.problem().parts().stream()
                    .flatMap(part -> part instanceof Prose prose ? prose.rubric().stream() : Stream.empty())
                    .toList();
        }

        public Text outcome() {
            BigDecimal score = answer.marking().score();
            return score == null ? Text.of("gradebook.state.waiting") : Text.verbatim(Percent.of(score));
        }
    }

    private final PastAnswers answers;
    private final Graded graded;
    private final Worksheets worksheets;

    Submissions(PastAnswers answers, Graded graded, Worksheets worksheets) {
        this.answers = answers;
        this.graded = graded;
        this.worksheets = worksheets;
    }

    Opened open(long courseId, long id) {
        PastAnswer answer = answers.find(courseId, id).orElseThrow(Refusal::notFound);
        return new Opened(answer, graded.student(courseId, answer.enrolmentId()), worksheets.get(answer.worksheetId()));
    }
}
