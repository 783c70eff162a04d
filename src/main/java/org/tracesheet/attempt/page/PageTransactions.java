package org.tracesheet.attempt.page;

import java.util.Locale;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.rules.RuleWording;
import org.tracesheet.course.Member;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;

/** Opens a member's own desk for a page. */
@Component
class PageTransactions {

    private final SittingTransactions desks;
    private final WorksheetControlRepository controls;

    PageTransactions(SittingTransactions desks, WorksheetControlRepository controls) {
        this.desks = desks;
        this.controls = controls;
    }

    ModelAndView page(Member member, String worksheet, Locale locale, Function<PageContext, ModelAndView> view) {
        return desks.read(
                desks.place(member, worksheet),
                desk -> view.apply(new PageContext(member, controls.disclosure(desk), RuleWording.of(member, locale))));
    }

    /** For a page with a problem on it. While problems are kept back, it leads to the worksheet, which says why. */
    ModelAndView problemPage(Member member, String worksheet, Locale locale, Function<PageContext, ModelAndView> view) {
        return page(member, worksheet, locale, reader -> {
            if (!member.isStaff()
                    && !reader.desk().rules().mode().counts()
                    && controls.isPracticePaused(member.courseId())) {
                throw new HttpStatusException(HttpStatus.FORBIDDEN, Text.of("attempt.practice-paused"));
            }
            return reader.disclosure().showsProblems()
                    ? view.apply(reader)
                    : new ModelAndView("redirect:"
                            + WorksheetLayout.path(member, reader.desk().place().live()));
        });
    }
}
