package org.tracesheet.attempt;

import org.tracesheet.course.Member;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Typed;
import org.tracesheet.view.Sheet;

/** Someone looking at their own work, with what they may see of it and the language they see it in. */
record Reader(Member member, Disclosure disclosure, Wording wording) {

    Desk desk() {
        return disclosure.desk();
    }

    Frame frame() {
        return Frame.of(this);
    }

    AttemptLine line(Submission submission) {
        return AttemptLine.of(submission, disclosure, wording);
    }

    Sheet sheet(Handout handout, Problem problem, Typed typed) {
        return Sheet.of(problem, wording.locale()).prompted(handout.prompt()).filled(typed);
    }
}
