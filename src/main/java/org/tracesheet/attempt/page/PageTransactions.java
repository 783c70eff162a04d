package org.tracesheet.attempt.page;

import java.util.Locale;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.control.PracticePause;
import org.tracesheet.attempt.rules.RuleWording;
import org.tracesheet.course.Member;

/** Builds a page inside a transaction on the member's own sitting. */
@Component
class PageTransactions {

    /** What a page is built from: who is looking, their sitting, and their language. */
    record PageContext(Member member, OpenSitting sitting, RuleWording wording) {}

    private final SittingTransactions transactions;
    private final PracticePause pause;

    PageTransactions(SittingTransactions transactions, PracticePause pause) {
        this.transactions = transactions;
        this.pause = pause;
    }

    ModelAndView show(Member member, String worksheet, Locale locale, Function<PageContext, ModelAndView> page) {
        RuleWording wording = new RuleWording(member.zone(), locale);
        return transactions.read(
                transactions.ref(member, worksheet), sitting -> page.apply(new PageContext(member, sitting, wording)));
    }

    /** For a page with a problem on it. While problems are hidden, it redirects to the worksheet, which says why. */
    ModelAndView showProblem(Member member, String worksheet, Locale locale, Function<PageContext, ModelAndView> page) {
        return show(member, worksheet, locale, context -> {
            OpenSitting sitting = context.sitting();
            if (!member.isStaff() && !sitting.rules().mode().counts()) {
                pause.refuseIfPausedIn(member.courseId());
            }
            return sitting.feedback().showsProblems()
                    ? page.apply(context)
                    : new ModelAndView("redirect:" + member.worksheetPath(worksheet));
        });
    }
}
