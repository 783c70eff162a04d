package org.tracesheet.gradebook.regrade;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.regrade.RegradeRepository.PastRegrade;
import org.tracesheet.gradebook.regrade.RegradeService.RegradeForm;
import org.tracesheet.gradebook.regrade.RegradeService.RegradeOutcome;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** A worksheet’s regrades as JSON. */
@RestController
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/api/courses/{course}/worksheets/{worksheet}/regrades")
class RegradeApiController {

    private final GradebookScope scope;
    private final RegradeService regrades;

    RegradeApiController(GradebookScope scope, RegradeService regrades) {
        this.scope = scope;
        this.regrades = regrades;
    }

    @GetMapping
    List<PastRegrade> list(Member member, @PathVariable String worksheet) {
        return regrades.history(scope.worksheet(member.courseId(), worksheet));
    }

    @GetMapping("/preview")
    RegradeOutcome preview(Member member, @PathVariable String worksheet) {
        return regrades.preview(member.courseId(), scope.worksheet(member.courseId(), worksheet));
    }

    @PostMapping
    RegradeOutcome apply(Member member, @PathVariable String worksheet, @RequestBody RegradeForm form) {
        return regrades.apply(member, scope.worksheet(member.courseId(), worksheet), form);
    }

    @PostMapping("/{regrade}/undo")
    List<PastRegrade> undo(Member member, @PathVariable String worksheet, @PathVariable long regrade) {
        regrades.undo(member, scope.worksheet(member.courseId(), worksheet), regrade);
        return list(member, worksheet);
    }
}
