package org.tracesheet.practice;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.server.ResponseStatusException;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.SolutionView;
import org.tracesheet.view.html.Percent;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The practice pages. They need no account and store nothing: the address says which problem it is. */
@Controller
@Allow(Audience.ANYONE)
@RequestMapping("/practice")
class PracticeController {

    /** What step-by-step practice is told about one field; one that cannot be read has no mark. */
    record FieldMark(String mark, String name, String advice) {}

    /** Short enough to read out or copy from a board. */
    private static final int SEEDS = 1_000_000;

    @GetMapping
    String kinds(Model model) {
        model.addAttribute("topics", Kinds.topics());
        return "practice/kinds";
    }

    @GetMapping(path = "/{kind}", params = "!seed")
    String redirectToRandomSeed(@PathVariable String kind, @RequestParam Map<String, String> query) {
        int seed = ThreadLocalRandom.current().nextInt(SEEDS);
        return "redirect:" + find(kind, seed, query).address("");
    }

    @GetMapping(path = "/{kind}", params = "seed")
    String show(
            @PathVariable String kind,
            @RequestParam long seed,
            @RequestParam Map<String, String> query,
            Locale locale,
            Model model) {
        PracticeProblem practice = find(kind, seed, query);
        return page(practice, ProblemView.of(practice.pose(), locale), model);
    }

    @PostMapping("/{kind}")
    String answer(
            @PathVariable String kind,
            @RequestParam long seed,
            @RequestParam(name = "_do", defaultValue = "check") String action,
            @RequestParam(name = "_hinted", defaultValue = "-1") int hinted,
            @RequestParam Map<String, String> form,
            Locale locale,
            Model model) {
        PracticeProblem practice = find(kind, seed, form);
        Problem problem = practice.pose();
        RawAnswer typed = problem.readForm(form);
        Map<String, Text> unreadable = problem.unreadable(typed);
        ProblemView sheet = ProblemView.of(problem, locale).withAnswer(typed).withUnreadable(unreadable);
        Marks marks = problem.mark(typed);
        if (action.equals("solution")) {
            model.addAttribute("solution", SolutionView.of(problem, locale));
        } else if (action.equals("hint")) {
            Optional<Hint> hint = Hint.next(marks, hinted);
            hint.ifPresent(found -> sheet.withHint(found.part(), found.step()));
            model.addAttribute("hinted", hint.map(Hint::number).orElse(-1));
            model.addAttribute("remark", hint.isEmpty() ? Text.of("practice.no-hint") : null);
        } else if (!unreadable.isEmpty()) {
            model.addAttribute("remark", Text.of("practice.unreadable"));
        } else {
            sheet.withMarks(marks);
            addResult(marks, model);
        }
        return page(practice, sheet, model);
    }

    @PostMapping("/{kind}/marks")
    @ResponseBody
    Map<String, FieldMark> markEachField(
            @PathVariable String kind, @RequestParam long seed, @RequestParam Map<String, String> form, Locale locale) {
        Problem problem = find(kind, seed, form).pose();
        RawAnswer typed = problem.readForm(form);
        Marks marks = problem.mark(typed);
        Map<String, FieldMark> fields = new HashMap<>();
        for (Part part : problem.parts()) {
            for (String field : part.fields()) {
                Mark mark = part.markOf(field, marks.of(part));
                if (mark != Mark.BLANK) {
                    String advice = Text.of("practice.step." + mark).in(locale);
                    fields.put(
                            field,
                            new FieldMark(
                                    mark.toString(), Text.of("mark." + mark).in(locale), advice));
                }
            }
        }
        problem.unreadable(typed)
                .forEach((field, reason) -> fields.put(field, new FieldMark("", "", reason.in(locale))));
        return fields;
    }

    private static void addResult(Marks marks, Model model) {
        if (marks.isWaiting()) {
            model.addAttribute("remark", Text.of("practice.self-mark"));
            return;
        }
        model.addAttribute("score", Percent.of(marks.score()));
        model.addAttribute("perfect", marks.isPerfect());
        model.addAttribute("mistake", marks.mistakes().stream().findFirst().orElse(null));
    }

    private static String page(PracticeProblem practice, ProblemView sheet, Model model) {
        model.addAttribute("practice", practice);
        model.addAttribute("sheet", sheet);
        return "practice/problem";
    }

    private static PracticeProblem find(String kind, long seed, Map<String, String> query) {
        return PracticeProblem.of(
                Kinds.find(kind).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND)), seed, query);
    }
}
