package org.tracesheet.attempt.page;

import org.tracesheet.attempt.FeedbackPolicy;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.Submission;
import org.tracesheet.attempt.rules.RuleWording;
import org.tracesheet.course.Member;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.view.ProblemView;

/** Someone looking at their own work, with what they may see of it and the language they see it in. */
record PageContext(Member member, FeedbackPolicy disclosure, RuleWording wording) {

    OpenSitting desk() {
        return disclosure.desk();
    }

    WorksheetLayout frame() {
        return WorksheetLayout.of(this);
    }

    AttemptView line(Submission submission) {
        return AttemptView.of(submission, disclosure, wording);
    }

    ProblemView sheet(Handout handout, Problem problem, RawAnswer typed) {
        return ProblemView.of(problem, wording.locale())
                .withPrompt(handout.prompt())
                .withAnswer(typed);
    }
}
