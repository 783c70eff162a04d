package org.tracesheet.gradebook;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Member;

/** The Insight tab, and its figures for programs. */
@Controller
@Allow(Audience.ASSISTANT)
class InsightController {

    /** @param unscored how many of the class have no work, wait for a marker or are excused */
    record Insight(Spread spread, int unscored, List<QuestionFigures> questions, List<Mistakes.Made> mistakes) {}

    private final Graded graded;
    private final Scores scores;
    private final Mistakes mistakes;

    InsightController(Graded graded, Scores scores, Mistakes mistakes) {
        this.graded = graded;
        this.scores = scores;
        this.mistakes = mistakes;
    }

    @GetMapping("/courses/{course}/insight")
    ModelAndView show(Member member, @RequestParam(defaultValue = "") String worksheet, Locale locale) {
        List<LiveWorksheet> worksheets = graded.worksheets(member.courseId());
        ModelAndView page = new ModelAndView("gradebook/insight", "worksheets", worksheets);
        if (worksheets.isEmpty()) {
            return page;
        }
        String chosen = worksheet.isEmpty() ? lastWorkedOn(member, worksheets).slug() : worksheet;
        return page.addObject("chosen", chosen).addObject("insight", insight(member, chosen, locale));
    }

    @GetMapping("/courses/{course}/insight/{worksheet}/answers")
    ModelAndView showAnswers(
            Member member,
            @PathVariable String worksheet,
            @RequestParam String question,
            @RequestParam String mistake,
            Locale locale) {
        LiveWorksheet live = graded.worksheet(member.courseId(), worksheet);
        return new ModelAndView("gradebook/mistake", "evidence", mistakes.of(live, question, mistake, locale))
                .addObject("live", live);
    }

    @GetMapping("/api/courses/{course}/worksheets/{worksheet}/insight")
    @ResponseBody
    Insight insight(Member member, @PathVariable String worksheet, Locale locale) {
        LiveWorksheet live = graded.worksheet(member.courseId(), worksheet);
        Table table = scores.byQuestion(live, graded.students(member.courseId()));
        Spread spread = Spread.of(table.rows().stream().map(Table.Row::total).toList());
        return new Insight(
                spread,
                table.rows().size() - spread.students(),
                QuestionFigures.of(live.sheet().questions(), table),
                mistakes.in(live, locale).stream()
                        .map(Mistakes.Evidence::mistake)
                        .toList());
    }

    @GetMapping("/api/courses/{course}/worksheets/{worksheet}/insight/answers")
    @ResponseBody
    Mistakes.Evidence answers(
            Member member,
            @PathVariable String worksheet,
            @RequestParam String question,
            @RequestParam String mistake,
            Locale locale) {
        return mistakes.of(graded.worksheet(member.courseId(), worksheet), question, mistake, locale);
    }

    /** The last one that anybody has a score for, or else the first. */
    private LiveWorksheet lastWorkedOn(Member member, List<LiveWorksheet> worksheets) {
        List<Table.Row> rows = scores.byWorksheet(worksheets, graded.students(member.courseId()))
                .rows();
        return worksheets.get(IntStream.range(0, worksheets.size())
                .filter(column ->
                        rows.stream().anyMatch(row -> row.scores().get(column).scored()))
                .max()
                .orElse(0));
    }
}
