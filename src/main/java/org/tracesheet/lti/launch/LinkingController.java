package org.tracesheet.lti.launch;

import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Member;
import org.tracesheet.course.MemberService;
import org.tracesheet.language.Text;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.Launch;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;

/** The two steps that take both a launch and a sign-in here: tying two courses, and tying two accounts. */
@Controller
@Allow(Audience.ANYONE)
@RequestMapping("/lti")
public class LinkingController {
    /** The session attribute that holds the ticket meanwhile. */
    public static final String TICKET = "lti-ticket";

    private final LaunchTicketRepository tickets;
    private final CourseLinkRepository courseLinks;
    private final LaunchService launches;
    private final MemberService members;

    LinkingController(
            LaunchTicketRepository tickets,
            CourseLinkRepository courseLinks,
            LaunchService launches,
            MemberService members) {
        this.tickets = tickets;
        this.courseLinks = courseLinks;
        this.launches = launches;
        this.members = members;
    }

    @GetMapping("/connect")
    ModelAndView courses(@Nullable Viewer viewer, HttpSession session) {
        List<Member> taught = viewer == null
                ? List.of()
                : members.findAll(viewer).stream().filter(Member::isInstructor).toList();
        return page("lti/connect", session).addObject("taught", taught);
    }

    @Allow(Audience.SIGNED_IN)
    @PostMapping("/connect")
    ModelAndView connect(
            Viewer viewer,
            @RequestParam String slug,
            @RequestParam String shown,
            HttpSession session,
            RedirectAttributes flash) {
        Launch launch = launch(session, shown);
        return Forms.submit(() -> courses(viewer, session), () -> {
            Member member = members.find(viewer, slug).orElseThrow(() -> Launch.refused(Text.of("lti.connect.both")));
            String path = launches.tie(launch, member).path();
            finish(session);
            flash.addFlashAttribute(
                    "notice", launch.isDeepLinking() ? Text.of("lti.connect.go-back") : Text.of("lti.connect.done"));
            return launch.isDeepLinking() ? member.path() + "/lms" : path;
        });
    }

    @GetMapping("/confirm")
    ModelAndView question(HttpSession session) {
        return page("lti/confirm", session);
    }

    @Allow(Audience.SIGNED_IN)
    @PostMapping("/confirm")
    ModelAndView confirm(Viewer viewer, @RequestParam String shown, HttpSession session) {
        Launch launch = launch(session, shown);
        return Forms.submit(() -> question(session), () -> {
            CourseLink link = courseLinks.of(launch).orElseThrow(() -> Launch.refused(Text.of("lti.enter.untied")));
            String path = launches.confirm(launch, link, viewer).path();
            finish(session);
            return path;
        });
    }

    private ModelAndView page(String template, HttpSession session) {
        String ticket = ticket(session);
        Launch launch = tickets.find(ticket);
        return new ModelAndView(template)
                .addObject("lms", launch.platform().name())
                .addObject("lmsCourse", launch.courseTitle())
                .addObject("lmsUser", launch.user().label())
                .addObject("shown", Tokens.hash(ticket));
    }

    /** A launch in another tab must not take the place of the one that the form described. */
    private Launch launch(HttpSession session, String shown) {
        String ticket = ticket(session);
        return tickets.find(Tokens.hash(ticket).equals(shown) ? ticket : "");
    }

    private void finish(HttpSession session) {
        tickets.spend(ticket(session));
        session.removeAttribute(TICKET);
    }

    private static String ticket(HttpSession session) {
        return Objects.toString(session.getAttribute(TICKET), "");
    }
}
