package org.tracesheet.gradebook.insight;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.GradeTable.GradeRow;
import org.tracesheet.gradebook.GradeTableService;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.insight.CommonMistakeService.MistakeCount;
import org.tracesheet.gradebook.insight.CommonMistakeService.MistakeEvidence;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The Insight tab, and the same figures as JSON. */
@Controller
@Allow(Audience.ASSISTANT)
class InsightController {

    /** @param unscored how many of the class have no work, wait for a marker or are excused */
    record Insight(
            ScoreDistribution spread, int unscored, List<QuestionStatistics> questions, List<MistakeCount> mistakes) {}

    private final GradebookScope scope;
    private final GradeTableService tables;
    private final CommonMistakeService mistakes;

    InsightController(GradebookScope scope, GradeTableService tables, CommonMistakeService mistakes) {
        this.scope = scope;
        this.tables = tables;
        this.mistakes = mistakes;
    }

    @GetMapping("/courses/{course}/insight")
    ModelAndView show(Member member, @RequestParam(defaultValue = "") String worksheet, Locale locale) {
        List<LiveWorksheet> worksheets = scope.worksheets(member.courseId());
        ModelAndView page = new ModelAndView("gradebook/insight", "worksheets", worksheets);
        if (worksheets.isEmpty()) {
            return page;
        }
        LiveWorksheet live =
                worksheet.isEmpty() ? lastScored(member, worksheets) : scope.worksheet(member.courseId(), worksheet);
        return page.addObject("chosen", live.slug()).addObject("insight", analyse(member, live, locale));
    }

    @GetMapping("/courses/{course}/insight/{worksheet}/answers")
    ModelAndView showAnswers(
            Member member,
            @PathVariable String worksheet,
            @RequestParam String question,
            @RequestParam String mistake,
            Locale locale) {
        LiveWorksheet live = scope.worksheet(member.courseId(), worksheet);
        return new ModelAndView("gradebook/mistake", "live", live)
                .addObject("evidence", mistakes.get(member.courseId(), live, question, mistake, locale));
    }

    @GetMapping("/api/courses/{course}/worksheets/{worksheet}/insight")
    @ResponseBody
    Insight insight(Member member, @PathVariable String worksheet, Locale locale) {
        return analyse(member, scope.worksheet(member.courseId(), worksheet), locale);
    }

    @GetMapping("/api/courses/{course}/worksheets/{worksheet}/insight/answers")
    @ResponseBody
    MistakeEvidence answers(
            Member member,
            @PathVariable String worksheet,
            @RequestParam String question,
            @RequestParam String mistake,
            Locale locale) {
        LiveWorksheet live = scope.worksheet(member.courseId(), worksheet);
        return mistakes.get(member.courseId(), live, question, mistake, locale);
    }

    private Insight analyse(Member member, LiveWorksheet live, Locale locale) {
        GradeTable table = tables.byQuestion(live, scope.students(member.courseId()));
        ScoreDistribution totals =
                ScoreDistribution.of(table.rows().stream().map(GradeRow::total).toList());
        List<MistakeEvidence> found = mistakes.findAll(member.courseId(), live, locale);
        return new Insight(
                totals,
                table.rows().size() - totals.students(),
                QuestionStatistics.of(live.worksheet().questions(), table),
                found.stream().map(MistakeEvidence::mistake).toList());
    }

    /** The last worksheet that anybody has a score for, or else the first. */
    private LiveWorksheet lastScored(Member member, List<LiveWorksheet> worksheets) {
        GradeTable table = tables.byWorksheet(worksheets, scope.students(member.courseId()));
        return worksheets.get(IntStream.range(0, worksheets.size())
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> row.scores().get(column).scored()))
                .max()
                .orElse(0));
    }
}
