package org.tracesheet.roster;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Member;
import org.tracesheet.roster.RosterService.StudentEdit;
import org.tracesheet.roster.link.SignInLinkMailer;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;
import org.tracesheet.web.PublicUrl;

/** The Students tab, and the page that adds or edits one student. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/students")
class RosterController {

    private final RosterService roster;
    private final CourseRepository courses;
    private final SignInLinkMailer mailer;
    private final PublicUrl publicUrl;

    RosterController(RosterService roster, CourseRepository courses, SignInLinkMailer mailer, PublicUrl publicUrl) {
        this.roster = roster;
        this.courses = courses;
        this.mailer = mailer;
        this.publicUrl = publicUrl;
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping
    ModelAndView list(Member member, @RequestParam(defaultValue = "") String find) {
        List<StudentView> all = roster.findAll(member.courseId());
        List<StudentView> shown = all.stream()
                .filter(student -> student.matches(find))
                .sorted(Comparator.comparing(StudentView::dropped)
                        .thenComparing(StudentView::name, Collator.getInstance(Locale.ROOT)))
                .toList();
        long enrolled = all.stream().filter(student -> !student.dropped()).count();
        long waiting = all.stream().filter(StudentView::yetToSignIn).count();
        Optional<String> joinPath = courses.findById(member.courseId()).flatMap(Course::joinPath);
        return new ModelAndView("roster/students", Map.of("students", shown, "find", find, "any", !all.isEmpty()))
                .addAllObjects(Map.of("enrolled", enrolled, "waiting", waiting))
                .addObject("joinLink", joinPath.map(publicUrl::of).orElse(null));
    }

    @GetMapping("/new")
    ModelAndView blank() {
        return page(StudentForm.BLANK);
    }

    @PostMapping("/new")
    ModelAndView add(Member member, StudentForm form) {
        return Forms.submit(() -> page(form), () -> {
            StudentView added = roster.add(member.courseId(), form.toEdit());
            Flash.notice("roster.student.added", added.name());
            return member.path() + "/students/" + added.seat();
        });
    }

    @GetMapping("/{seat:\\d+}")
    ModelAndView student(Member member, @PathVariable long seat) {
        StudentView student = roster.get(member.courseId(), seat);
        return page(StudentForm.of(student)).addObject("student", student).addObject("canMail", mailer.isSetUp());
    }

    @PostMapping("/{seat:\\d+}")
    ModelAndView edit(Member member, @PathVariable long seat, StudentForm form) {
        return Forms.submit(() -> student(member, seat).addObject("form", form), () -> {
            StudentView saved = roster.edit(member.courseId(), seat, form.toEdit());
            Flash.notice("roster.student.saved", saved.name());
            return member.path() + "/students";
        });
    }

    @PostMapping("/{seat:\\d+}/standing")
    String dropOrRestore(Member member, @PathVariable long seat, @RequestParam boolean dropped) {
        StudentEdit edit = new StudentEdit(null, null, null, null, null, dropped);
        StudentView saved = roster.edit(member.courseId(), seat, edit);
        Flash.notice(dropped ? "roster.student.dropped" : "roster.student.restored", saved.name());
        return "redirect:" + member.path() + "/students/" + seat;
    }

    private static ModelAndView page(StudentForm form) {
        return new ModelAndView("roster/student", "form", form);
    }
}
