package org.tracesheet.attempt;

import java.util.Locale;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Refusal;
import org.tracesheet.course.Member;
import org.tracesheet.language.Text;

/** Opens a member's own desk for a page. */
@Component
class Readers {

    private final Desks desks;
    private final Controls controls;

    Readers(Desks desks, Controls controls) {
        this.desks = desks;
        this.controls = controls;
    }

    ModelAndView page(Member member, String worksheet, Locale locale, Function<Reader, ModelAndView> view) {
        return desks.read(
                desks.place(member, worksheet),
                desk -> view.apply(new Reader(member, controls.disclosure(desk), Wording.of(member, locale))));
    }

    /** For a page with a problem on it. While problems are kept back, it leads to the worksheet, which says why. */
    ModelAndView problemPage(Member member, String worksheet, Locale locale, Function<Reader, ModelAndView> view) {
        return page(member, worksheet, locale, reader -> {
            if (!member.isStaff()
                    && !reader.desk().rules().mode().counts()
                    && controls.isPracticePaused(member.courseId())) {
                throw new Refusal(HttpStatus.FORBIDDEN, Text.of("attempt.practice-paused"));
            }
            return reader.disclosure().showsProblems()
                    ? view.apply(reader)
                    : new ModelAndView("redirect:"
                            + Frame.path(member, reader.desk().place().live()));
        });
    }
}
