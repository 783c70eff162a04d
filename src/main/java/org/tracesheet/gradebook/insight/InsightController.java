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
import org.tracesheet.gradebook.GradeTableService;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The Insight tab, and its figures for programs. */
@Controller
@Allow(Audience.ASSISTANT)
class InsightController {

    /** @param unscored how many of the class have no work, wait for a marker or are excused */
    record Insight(
            ScoreDistribution spread,
            int unscored,
            List<QuestionStatistics> questions,
            List<CommonMistakeService.MistakeCount> mistakes) {}

    private final GradebookScope scope;
    private final GradeTableService gradeTables;
    private final CommonMistakeService mistakes;

    InsightController(GradebookScope scope, GradeTableService gradeTables, CommonMistakeService mistakes) {
        this.scope = scope;
        this.gradeTables = gradeTables;
        this.mistakes = mistakes;
    }

    @GetMapping("/courses/{course}/insight")
    ModelAndView show(Member member, @RequestParam(defaultValue = "") String worksheet, Locale locale) {
        List<LiveWorksheet> worksheets = scope.worksheets(member.courseId());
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
        LiveWorksheet live = scope.worksheet(member.courseId(), worksheet);
        return new ModelAndView("gradebook/mistake", "evidence", mistakes.of(live, question, mistake, locale))
                .addObject("live", live);
    }

    @GetMapping("/api/courses/{course}/worksheets/{worksheet}/insight")
    @ResponseBody
    Insight insight(Member member, @PathVariable String worksheet, Locale locale) {
        LiveWorksheet live = scope.worksheet(member.courseId(), worksheet);
        GradeTable gradeTable = gradeTables.byQuestion(live, scope.students(member.courseId()));
        ScoreDistribution distribution = ScoreDistribution.of(
                gradeTable.rows().stream().map(GradeTable.GradeRow::total).toList());
        return new Insight(
                distribution,
                gradeTable.rows().size() - distribution.students(),
                QuestionStatistics.of(live.sheet().questions(), gradeTable),
                mistakes.in(live, locale).stream()
                        .map(CommonMistakeService.MistakeEvidence::mistake)
                        .toList());
    }

    @GetMapping("/api/courses/{course}/worksheets/{worksheet}/insight/answers")
    @ResponseBody
    CommonMistakeService.MistakeEvidence answers(
            Member member,
            @PathVariable String worksheet,
            @RequestParam String question,
            @RequestParam String mistake,
            Locale locale) {
        return mistakes.of(scope.worksheet(member.courseId(), worksheet), question, mistake, locale);
    }

    /** The last one that anybody has a score for, or else the first. */
    private LiveWorksheet lastWorkedOn(Member member, List<LiveWorksheet> worksheets) {
        List<GradeTable.GradeRow> rows = gradeTables
                .byWorksheet(worksheets, scope.students(member.courseId()))
                .rows();
        return worksheets.get(IntStream.range(0, worksheets.size())
                .filter(column -> rows.stream()
                        .anyMatch(gradeRow -> gradeRow.scores().get(column).scored()))
                .max()
                .orElse(0));
    }
}
