package org.tracesheet.gradebook.overview;

import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradeChangeRepository;
import org.tracesheet.gradebook.GradeChangeService;
import org.tracesheet.gradebook.SubmissionLookupService;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;

/** The gradebook’s pages about one student: their worksheets, one of those, and one submission. */
@Controller
@Allow(Audience.ASSISTANT)
@RequestMapping("/courses/{course}/gradebook")
class StudentGradesController {

    private final StudentGradesService work;
    private final SubmissionLookupService submissions;
    private final AdjustmentService adjustments;
    private final GradeChangeRepository log;

    StudentGradesController(
            StudentGradesService work,
            SubmissionLookupService submissions,
            AdjustmentService adjustments,
            GradeChangeRepository log) {
        this.work = work;
        this.submissions = submissions;
        this.adjustments = adjustments;
        this.log = log;
    }

    @GetMapping("/students/{seat}")
    ModelAndView report(Member member, @PathVariable long seat, @RequestParam(defaultValue = "1") int page) {
        return new ModelAndView("gradebook/student", "report", work.report(member.courseId(), seat))
                .addObject("log", log.page(member.courseId(), seat, "", page));
    }

    @GetMapping("/students/{seat}/{worksheet}")
    ModelAndView paper(
            Member member,
            @PathVariable long seat,
            @PathVariable String worksheet,
            @RequestParam(defaultValue = "1") int page,
            AdjustmentService.AdjustmentForm typed) {
        return new ModelAndView("gradebook/paper", "paper", work.paper(member.courseId(), seat, worksheet))
                .addObject("typed", typed)
                .addObject("log", log.page(member.courseId(), seat, worksheet, page));
    }

    @Allow(Audience.INSTRUCTOR)
    @PostMapping("/students/{seat}/{worksheet}")
    ModelAndView adjust(
            Member member,
            @PathVariable long seat,
            @PathVariable String worksheet,
            AdjustmentService.AdjustmentForm typed,
            RedirectAttributes next) {
        return Forms.submit(() -> paper(member, seat, worksheet, 1, typed), () -> {
            GradeChangeService.GradeChange gradeChange = adjustments.make(member, seat, worksheet, typed);
            next.addFlashAttribute(
                    "notice",
                    Text.of(
                            "gradebook.adjust.done",
                            gradeChange.before().text(),
                            gradeChange.after().text()));
            return member.path() + "/gradebook/students/" + seat + "/" + worksheet;
        });
    }

    @GetMapping("/submissions/{id}")
    ModelAndView submission(Member member, @PathVariable long id, Locale locale) {
        SubmissionLookupService.SubmissionDetails submissionDetails = submissions.open(member.courseId(), id);
        return new ModelAndView("gradebook/submission", "opened", submissionDetails)
                .addObject("sheet", submissionDetails.answer().sheet(locale));
    }
}
