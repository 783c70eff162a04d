package org.tracesheet.roster.link;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.RosterService;
import org.tracesheet.security.OneTimeLink;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;

/** Hands sign-in links out: as a file, as slips to print, or by mail. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/students")
class SignInLinkController {

    private static final int NAMED = 10;

    private final SignInLinkService links;
    private final RosterService students;
    private final SignInLinkMailer mail;

    SignInLinkController(SignInLinkService links, RosterService students, SignInLinkMailer mail) {
        this.links = links;
        this.students = students;
        this.mail = mail;
    }

    @GetMapping("/links")
    ModelAndView page(Member member) {
        return new ModelAndView("roster/links", "canMail", mail.isSetUp())
                .addObject("days", OneTimeLink.LIFETIME.toDays())
                .addObject(
                        "unlinked",
                        links.seatsOf(member.courseId(), Recipients.NEW).size())
                .addObject(
                        "waiting",
                        links.seatsOf(member.courseId(), Recipients.WAITING).size());
    }

    @PostMapping("/links/csv")
    ResponseEntity<byte[]> download(Member member, @RequestParam String to) throws IOException {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType("text/csv;charset=UTF-8"))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(member.slug() + "-sign-in-links.csv")
                                .build()
                                .toString())
                .body(IssuedLink.csv(issue(member, to)));
    }

    @PostMapping("/links/slips")
    ModelAndView print(Member member, @RequestParam String to) {
        return new ModelAndView(
                "roster/slips", Map.of("slips", issue(member, to), "days", OneTimeLink.LIFETIME.toDays()));
    }

    @PostMapping("/links/mail")
    ModelAndView mailAll(Member member, @RequestParam String to, Locale locale, RedirectAttributes flash) {
        return Forms.submit(() -> page(member), () -> {
            report(mail.send(member, links.seatsOf(member.courseId(), Recipients.named(to)), locale), flash);
            return member.path() + "/students/links";
        });
    }

    @PostMapping("/{seat:\\d+}/link")
    String reissue(Member member, @PathVariable long seat, RedirectAttributes flash) {
        flash.addFlashAttribute("issued", links.reissue(member.courseId(), seat).link());
        return "redirect:" + member.path() + "/students/" + seat;
    }

    @PostMapping("/{seat:\\d+}/mail")
    String mailOne(Member member, @PathVariable long seat, Locale locale, RedirectAttributes flash) {
        report(mail.send(member, List.of(students.get(member.courseId(), seat)), locale), flash);
        return "redirect:" + member.path() + "/students/" + seat;
    }

    private List<IssuedLink> issue(Member member, String to) {
        List<IssuedLink> slips = links.issue(member.courseId(), Recipients.named(to));
        if (slips.isEmpty()) {
            throw new BadInputException("roster.links.nobody");
        }
        return slips;
    }

    private static void report(SignInLinkMailer.MailingResult mailingResult, RedirectAttributes flash) {
        flash.addFlashAttribute("notice", Text.of("roster.mail.sent", mailingResult.sent()));
        if (!mailingResult.missed().isEmpty()) {
            flash.addFlashAttribute(
                    "trouble",
                    Text.of(
                            "roster.mail.missed",
                            mailingResult.missed().size(),
                            mailingResult.missed().stream().limit(NAMED).toList()));
        }
    }
}
