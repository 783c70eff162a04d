package org.tracesheet.attempt.page;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.Submission;
import org.tracesheet.attempt.answering.AnswerOutcome;
import org.tracesheet.course.Member;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.SolutionView;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.HttpStatusException;

/** Looking back at one's own work: every submission, and the worked solutions that are due. */
@Controller
@Allow(Audience.MEMBER)
@RequestMapping("/courses/{course}/worksheets/{worksheet}")
class ReviewController {

    private static final int PAGE = 100;

    /** Newest first; {@code older} is where the next page begins. */
    record HistoryPage(
            WorksheetLayout frame,
            List<AttemptView> lines,
            boolean showsProblems,
            @Nullable Long older) {}

    record SolutionPage(WorksheetLayout frame, int number, Text title, ProblemView statement, SolutionView solution) {}

    private final PageTransactions readers;
    private final SittingRepository records;
    private final QuestionPageFactory pages;

    ReviewController(PageTransactions readers, SittingRepository records, QuestionPageFactory pages) {
        this.readers = readers;
        this.records = records;
        this.pages = pages;
    }

    @GetMapping("/submissions")
    ModelAndView history(
            Member member, @PathVariable String worksheet, @RequestParam Optional<Long> before, Locale locale) {
        return readers.page(member, worksheet, locale, reader -> {
            List<Submission> found = records.history(reader.desk().results(), before.orElse(Long.MAX_VALUE), PAGE + 1);
            HistoryPage historyPage = new HistoryPage(
                    reader.frame(),
                    found.stream().limit(PAGE).map(reader::line).toList(),
                    reader.disclosure().showsProblems(),
                    found.size() > PAGE ? found.get(PAGE - 1).id() : null);
            return new ModelAndView("attempt/history", "page", historyPage);
        });
    }

    @GetMapping("/submissions/{id}")
    ModelAndView submission(
            Member member,
            @PathVariable String worksheet,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String said,
            Locale locale) {
        return readers.problemPage(member, worksheet, locale, reader -> {
            Submission submission = records.find(Submission.class, id).orElseThrow(HttpStatusException::notFound);
            return new ModelAndView("attempt/question", "page", pages.submission(reader, submission))
                    .addObject("said", AnswerOutcome.noteFor(said));
        });
    }

    @GetMapping("/solutions/{id}")
    ModelAndView solution(Member member, @PathVariable String worksheet, @PathVariable long id, Locale locale) {
        return readers.problemPage(member, worksheet, locale, reader -> {
            Handout handout = records.find(Handout.class, id).orElseThrow(HttpStatusException::notFound);
            QuestionResult result = reader.desk().result(handout.resultId());
            if (!reader.disclosure().showsSolution(result, id)) {
                throw new HttpStatusException(HttpStatus.FORBIDDEN, Text.of("attempt.solution.not-yet"));
            }
            reader.disclosure().reveal(result, id);
            Problem problem = handout.problem();
            SolutionPage page = new SolutionPage(
                    reader.frame(),
                    result.place(),
                    problem.kind().title(),
                    reader.sheet(handout, problem, RawAnswer.NOTHING),
                    SolutionView.of(problem, locale));
            return new ModelAndView("attempt/solution", "page", page);
        });
    }
}
