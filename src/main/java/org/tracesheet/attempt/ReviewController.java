package org.tracesheet.attempt;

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
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.account.Refusal;
import org.tracesheet.course.Member;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Typed;
import org.tracesheet.language.Text;
import org.tracesheet.view.Sheet;
import org.tracesheet.view.Solution;

/** Looking back at one's own work: every submission, and the worked solutions that are due. */
@Controller
@Allow(Audience.MEMBER)
@RequestMapping("/courses/{course}/worksheets/{worksheet}")
class ReviewController {

    private static final int PAGE = 100;

    /** Newest first; {@code older} is where the next page begins. */
    record History(
            Frame frame,
            List<AttemptLine> lines,
            boolean showsProblems,
            @Nullable Long older) {}

    record SolutionPage(Frame frame, int number, Text title, Sheet statement, Solution solution) {}

    private final Readers readers;
    private final Records records;
    private final QuestionPages pages;

    ReviewController(Readers readers, Records records, QuestionPages pages) {
        this.readers = readers;
        this.records = records;
        this.pages = pages;
    }

    @GetMapping("/submissions")
    ModelAndView history(
            Member member, @PathVariable String worksheet, @RequestParam Optional<Long> before, Locale locale) {
        return readers.page(member, worksheet, locale, reader -> {
            List<Submission> found = records.history(reader.desk().results(), before.orElse(Long.MAX_VALUE), PAGE + 1);
            History history = new History(
                    reader.frame(),
                    found.stream().limit(PAGE).map(reader::line).toList(),
                    reader.disclosure().showsProblems(),
                    found.size() > PAGE ? found.get(PAGE - 1).id() : null);
            return new ModelAndView("attempt/history", "page", history);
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
            Submission submission = records.find(Submission.class, id).orElseThrow(Refusal::notFound);
            return new ModelAndView("attempt/question", "page", pages.submission(reader, submission))
                    .addObject("said", Outcome.noteFor(said));
        });
    }

    @GetMapping("/solutions/{id}")
    ModelAndView solution(Member member, @PathVariable String worksheet, @PathVariable long id, Locale locale) {
        return readers.problemPage(member, worksheet, locale, reader -> {
            Handout handout = records.find(Handout.class, id).orElseThrow(Refusal::notFound);
            QuestionResult result = reader.desk().result(handout.resultId());
            if (!reader.disclosure().showsSolution(result, id)) {
                throw new Refusal(HttpStatus.FORBIDDEN, Text.of("attempt.solution.not-yet"));
            }
            reader.disclosure().reveal(result, id);
            Problem problem = handout.problem();
            SolutionPage page = new SolutionPage(
                    reader.frame(),
                    result.place(),
                    problem.kind().title(),
                    reader.sheet(handout, problem, Typed.NOTHING),
                    Solution.of(problem, locale));
            return new ModelAndView("attempt/solution", "page", page);
        });
    }
}
