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
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** Regrades, for programs. */
@RestController
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/api/courses/{course}/worksheets/{worksheet}/regrades")
class RegradeApiController {

    private final GradebookScope scope;
    private final RegradeService regrades;
    private final RegradeRepository history;

    RegradeApiController(GradebookScope scope, RegradeService regrades, RegradeRepository history) {
        this.scope = scope;
        this.regrades = regrades;
        this.history = history;
    }

    @GetMapping
    List<RegradeRepository.PastRegrade> list(Member member, @PathVariable String worksheet) {
        return history.of(scope.worksheet(member.courseId(), worksheet).id());
    }

    @GetMapping("/preview")
    RegradeService.RegradeOutcome preview(Member member, @PathVariable String worksheet) {
        return regrades.preview(member.courseId(), scope.worksheet(member.courseId(), worksheet));
    }

    @PostMapping
    RegradeService.RegradeOutcome apply(
            Member member, @PathVariable String worksheet, @RequestBody RegradeService.RegradeForm request) {
        return regrades.apply(member, scope.worksheet(member.courseId(), worksheet), request);
    }

    @PostMapping("/{regrade}/undo")
    List<RegradeRepository.PastRegrade> undo(
            Member member, @PathVariable String worksheet, @PathVariable long regrade) {
        regrades.undo(member, scope.worksheet(member.courseId(), worksheet), regrade);
        return list(member, worksheet);
    }
}
