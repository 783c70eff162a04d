package org.tracesheet.attempt.page;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.Submission;
import org.tracesheet.attempt.answering.AnswerOutcome;
import org.tracesheet.course.Member;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.view.SolutionView;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.HttpStatusException;

/** The pages where students look back at their work: past submissions, and worked solutions. */
@Controller
@Allow(Audience.MEMBER)
@RequestMapping("/courses/{course}/worksheets/{worksheet}")
class ReviewController {

    private static final int PAGE_SIZE = 100;

    private final PageTransactions pages;
    private final SittingRepository sittings;
    private final QuestionPageFactory questionPages;

    ReviewController(PageTransactions pages, SittingRepository sittings, QuestionPageFactory questionPages) {
        this.pages = pages;
        this.sittings = sittings;
        this.questionPages = questionPages;
    }

    @GetMapping("/submissions")
    ModelAndView history(
            Member member, @PathVariable String worksheet, @RequestParam Optional<Long> before, Locale locale) {
        return pages.show(member, worksheet, locale, context -> {
            OpenSitting sitting = context.sitting();
            List<Submission> found = sittings.history(sitting.results(), before.orElse(Long.MAX_VALUE), PAGE_SIZE + 1);
            List<AttemptView> attempts = found.stream()
                    .limit(PAGE_SIZE)
                    .map(one -> AttemptView.of(one, context))
                    .toList();
            Long olderThan = found.size() > PAGE_SIZE ? found.get(PAGE_SIZE - 1).id() : null;
            return new ModelAndView("attempt/history", "layout", WorksheetLayout.of(context))
                    .addObject("attempts", attempts)
                    .addObject("showsProblems", sitting.feedback().showsProblems())
                    .addObject("olderThan", olderThan);
        });
    }

    @GetMapping("/submissions/{id}")
    ModelAndView submission(
            Member member,
            @PathVariable String worksheet,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String said,
            Locale locale) {
        return pages.showProblem(member, worksheet, locale, context -> {
            QuestionPage page = questionPages.submission(context, sittings.get(Submission.class, id));
            return new ModelAndView("attempt/question", "page", page)
                    .addObject("outcomeNote", AnswerOutcome.noteFor(said));
        });
    }

    @GetMapping("/solutions/{id}")
    ModelAndView solution(Member member, @PathVariable String worksheet, @PathVariable long id, Locale locale) {
        return pages.showProblem(member, worksheet, locale, context -> {
            Handout handout = sittings.get(Handout.class, id);
            QuestionResult result = context.sitting().result(handout.resultId());
            if (!context.sitting().feedback().showsSolution(result, id)) {
                throw new HttpStatusException(HttpStatus.FORBIDDEN, "attempt.solution.not-yet");
            }
            context.sitting().feedback().recordKeySeen(result, id);
            Problem problem = handout.problem();
            return new ModelAndView("attempt/solution", "layout", WorksheetLayout.of(context))
                    .addObject("number", result.number())
                    .addObject("name", problem.kind().title())
                    .addObject("problem", QuestionPageFactory.view(context, handout, problem, RawAnswer.NOTHING))
                    .addObject("solution", SolutionView.of(problem, locale));
        });
    }
}
