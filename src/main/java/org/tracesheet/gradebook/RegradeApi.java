package org.tracesheet.gradebook;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.course.Member;

/** Regrades, for programs. */
@RestController
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/api/courses/{course}/worksheets/{worksheet}/regrades")
class RegradeApi {

    private final Graded graded;
    private final Regrades regrades;
    private final RegradeHistory history;

    RegradeApi(Graded graded, Regrades regrades, RegradeHistory history) {
        this.graded = graded;
        this.regrades = regrades;
        this.history = history;
    }

    @GetMapping
    List<RegradeHistory.Entry> list(Member member, @PathVariable String worksheet) {
        return history.of(graded.worksheet(member.courseId(), worksheet).id());
    }

    @GetMapping("/preview")
    Regrades.Outcome preview(Member member, @PathVariable String worksheet) {
        return regrades.preview(member.courseId(), graded.worksheet(member.courseId(), worksheet));
    }

    @PostMapping
    Regrades.Outcome apply(Member member, @PathVariable String worksheet, @RequestBody Regrades.Request request) {
        return regrades.apply(member, graded.worksheet(member.courseId(), worksheet), request);
    }

    @PostMapping("/{regrade}/undo")
    List<RegradeHistory.Entry> undo(Member member, @PathVariable String worksheet, @PathVariable long regrade) {
        regrades.undo(member, graded.worksheet(member.courseId(), worksheet), regrade);
        return list(member, worksheet);
    }
}
