package org.tracesheet.roster;

import java.text.Collator;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Member;
import org.tracesheet.language.Text;
import org.tracesheet.roster.link.SignInLinkMailer;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;
import org.tracesheet.web.PublicUrl;

/** The Students tab, and the page of one student. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/students")
class RosterController {

    private final RosterService students;
    private final CourseRepository courses;
    private final SignInLinkMailer mail;
    private final PublicUrl publicUrl;
    private final Clock clock;

    RosterController(
            RosterService students, CourseRepository courses, SignInLinkMailer mail, PublicUrl publicUrl, Clock clock) {
        this.students = students;
        this.courses = courses;
        this.mail = mail;
        this.publicUrl = publicUrl;
        this.clock = clock;
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping
    ModelAndView list(Member member, @RequestParam(defaultValue = "") String find) {
        List<Enrolment> seats = students.of(member.courseId());
        List<StudentView> shown = seats.stream()
                .sorted(Comparator.comparing(Enrolment::isDropped)
                        .thenComparing(Enrolment::name, Collator.getInstance(Locale.ROOT)))
                .map(seat -> StudentView.of(seat, clock.instant()))
                .filter(student -> student.mentions(find))
                .toList();
        List<Enrolment> enrolled =
                seats.stream().filter(seat -> !seat.isDropped()).toList();
        return new ModelAndView("roster/students", Map.of("students", shown, "find", find, "any", !seats.isEmpty()))
                .addObject("enrolled", enrolled.size())
                .addObject(
                        "waiting",
                        enrolled.stream().filter(seat -> !seat.isClaimed()).count())
                .addObject(
                        "joinLink",
                        courses.findById(member.courseId())
                                .flatMap(Course::joinPath)
                                .map(publicUrl::of)
                                .orElse(null));
    }

    @GetMapping("/new")
    ModelAndView blank() {
        return form(StudentForm.BLANK);
    }

    @PostMapping("/new")
    ModelAndView add(Member member, StudentForm form, RedirectAttributes flash) {
        return Forms.submit(() -> form(form), () -> {
            Enrolment seat = students.add(member.courseId(), form.edit());
            flash.addFlashAttribute("notice", Text.of("roster.student.added", seat.name()));
            return member.path() + "/students/" + seat.id();
        });
    }

    @GetMapping("/{seat:\\d+}")
    ModelAndView student(Member member, @PathVariable long seat) {
        return form(member, seat, StudentForm.of(students.get(member.courseId(), seat)));
    }

    @PostMapping("/{seat:\\d+}")
    ModelAndView change(Member member, @PathVariable long seat, StudentForm form, RedirectAttributes flash) {
        return Forms.submit(() -> form(member, seat, form), () -> {
            Enrolment changed = students.change(member.courseId(), seat, form.edit());
            flash.addFlashAttribute("notice", Text.of("roster.student.saved", changed.name()));
            return member.path() + "/students";
        });
    }

    @PostMapping("/{seat:\\d+}/standing")
    String dropOrRestore(
            Member member, @PathVariable long seat, @RequestParam boolean dropped, RedirectAttributes flash) {
        Enrolment changed = students.change(
                member.courseId(), seat, new RosterService.StudentEdit(null, null, null, null, null, dropped));
        flash.addFlashAttribute(
                "notice", Text.of(dropped ? "roster.student.dropped" : "roster.student.restored", changed.name()));
        return "redirect:" + member.path() + "/students/" + seat;
    }

    private ModelAndView form(Member member, long seat, StudentForm form) {
        return form(form)
                .addObject("student", StudentView.of(students.get(member.courseId(), seat), clock.instant()))
                .addObject("canMail", mail.isSetUp());
    }

    private static ModelAndView form(StudentForm form) {
        return new ModelAndView("roster/student", "form", form);
    }
}
