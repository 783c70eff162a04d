package org.tracesheet.roster.link;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.ContentDisposition;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;
import org.tracesheet.roster.link.SignInLinkService.Recipients;
import org.tracesheet.security.OneTimeLink;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;

/** Hands out sign-in links: as a CSV file, as a page to print, or by mail. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/students")
class SignInLinkController {

    private static final int MAX_NAMED = 10;
    private static final long DAYS = OneTimeLink.LIFETIME.toDays();

    private final SignInLinkService links;
    private final EnrolmentRepository enrolments;
    private final SignInLinkMailer mailer;

    SignInLinkController(SignInLinkService links, EnrolmentRepository enrolments, SignInLinkMailer mailer) {
        this.links = links;
        this.enrolments = enrolments;
        this.mailer = mailer;
    }

    @GetMapping("/links")
    ModelAndView page(Member member) {
        int unlinked = links.seatsOf(member.courseId(), Recipients.NEW).size();
        int waiting = links.seatsOf(member.courseId(), Recipients.WAITING).size();
        return new ModelAndView("roster/links", Map.of("unlinked", unlinked, "waiting", waiting, "days", DAYS))
                .addObject("canMail", mailer.isSetUp());
    }

    @PostMapping("/links/csv")
    ResponseEntity<byte[]> download(Member member, @RequestParam String to) throws IOException {
        var attachment = ContentDisposition.attachment().filename(member.slug() + "-sign-in-links.csv");
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType("text/csv;charset=UTF-8"))
                .headers(headers -> headers.setContentDisposition(attachment.build()))
                .body(IssuedLink.csv(issue(member, to)));
    }

    @PostMapping("/links/slips")
    ModelAndView print(Member member, @RequestParam String to) {
        return new ModelAndView("roster/printed-links", Map.of("links", issue(member, to), "days", DAYS));
    }

    @PostMapping("/links/mail")
    ModelAndView mailAll(Member member, @RequestParam String to, Locale locale) {
        return Forms.submit(() -> page(member), () -> {
            mail(member, links.seatsOf(member.courseId(), Recipients.named(to)), locale);
            return member.path() + "/students/links";
        });
    }

    @PostMapping("/{seat:\\d+}/link")
    String reissue(Member member, @PathVariable long seat) {
        IssuedLink issued = links.reissue(member.courseId(), seat);
        Flash.put("issued", String.valueOf(issued.link()));
        return "redirect:" + member.path() + "/students/" + seat;
    }

    @PostMapping("/{seat:\\d+}/mail")
    String mailOne(Member member, @PathVariable long seat, Locale locale) {
        mail(member, List.of(enrolments.getStudent(member.courseId(), seat)), locale);
        return "redirect:" + member.path() + "/students/" + seat;
    }

    private List<IssuedLink> issue(Member member, String to) {
        List<IssuedLink> issued = links.issueAll(member.courseId(), Recipients.named(to));
        if (issued.isEmpty()) {
            throw new BadInputException("roster.links.nobody");
        }
        return issued;
    }

    private void mail(Member member, List<Enrolment> seats, Locale locale) {
        List<String> missed = mailer.send(member, seats, locale);
        Flash.notice("roster.mail.sent", seats.size() - missed.size());
        if (!missed.isEmpty()) {
            List<String> named = missed.stream().limit(MAX_NAMED).toList();
            Flash.trouble("roster.mail.missed", missed.size(), named);
        }
    }
}
