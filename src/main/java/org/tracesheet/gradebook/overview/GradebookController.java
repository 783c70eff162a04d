package org.tracesheet.gradebook.overview;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradeChangeRepository;
import org.tracesheet.gradebook.GradeChangeService.GradeChange;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.overview.AdjustmentService.AdjustmentForm;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;

/** The Gradebook tab: the class’s table, one student’s grades and submissions, and the log. */
@Controller
@Allow(Audience.ASSISTANT)
@RequestMapping("/courses/{course}/gradebook")
class GradebookController {

    private final GradebookService gradebook;
    private final AdjustmentService adjustments;
    private final GradebookScope scope;
    private final GradeChangeRepository changeLog;

    GradebookController(
            GradebookService gradebook,
            AdjustmentService adjustments,
            GradebookScope scope,
            GradeChangeRepository changeLog) {
        this.gradebook = gradebook;
        this.adjustments = adjustments;
        this.scope = scope;
        this.changeLog = changeLog;
    }

    @GetMapping
    ModelAndView table(Member member, GradebookQuery query) {
        return new ModelAndView(
                "gradebook/table", Map.of("book", gradebook.table(member.courseId(), query), "query", query));
    }

    @GetMapping("/log")
    ModelAndView log(Member member, @RequestParam(defaultValue = "1") int page) {
        return new ModelAndView("gradebook/log", "log", changeLog.findPage(member.courseId(), null, "", page));
    }

    @GetMapping("/students/{seat}")
    ModelAndView student(Member member, @PathVariable long seat, @RequestParam(defaultValue = "1") int page) {
        return new ModelAndView("gradebook/student", "report", gradebook.studentReport(member.courseId(), seat))
                .addObject("log", changeLog.findPage(member.courseId(), seat, "", page));
    }

    @GetMapping("/students/{seat}/{worksheet}")
    ModelAndView worksheet(
            Member member,
            @PathVariable long seat,
            @PathVariable String worksheet,
            @RequestParam(defaultValue = "1") int page,
            AdjustmentForm form) {
        return new ModelAndView("gradebook/worksheet", "form", form)
                .addObject("report", gradebook.worksheetReport(member.courseId(), seat, worksheet))
                .addObject("log", changeLog.findPage(member.courseId(), seat, worksheet, page));
    }

    @Allow(Audience.INSTRUCTOR)
    @PostMapping("/students/{seat}/{worksheet}")
    ModelAndView adjust(Member member, @PathVariable long seat, @PathVariable String worksheet, AdjustmentForm form) {
        return Forms.submit(() -> worksheet(member, seat, worksheet, 1, form), () -> {
            GradeChange change = adjustments.adjust(member, seat, worksheet, form);
            Flash.notice(
                    "gradebook.adjust.done",
                    change.before().text(),
                    change.after().text());
            return member.path() + "/gradebook/students/" + seat + "/" + worksheet;
        });
    }

    @GetMapping("/submissions/{id}")
    ModelAndView submission(Member member, @PathVariable long id) {
        return new ModelAndView("gradebook/submission", "details", scope.submission(member.courseId(), id));
    }
}
