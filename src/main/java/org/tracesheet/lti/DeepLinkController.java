package org.tracesheet.lti;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.course.Courses;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Worksheets;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import tools.jackson.databind.node.ObjectNode;

/** The choice of a worksheet for a new link. It stays in the LMS's frame, and needs no session. */
@Controller
@Allow(Audience.ANYONE)
@RequestMapping("/lti/choose")
class DeepLinkController {
    private final Tickets tickets;
    private final Ties ties;
    private final Courses courses;
    private final Worksheets worksheets;
    private final DeepLinks links;

    DeepLinkController(Tickets tickets, Ties ties, Courses courses, Worksheets worksheets, DeepLinks links) {
        this.tickets = tickets;
        this.ties = ties;
        this.courses = courses;
        this.worksheets = worksheets;
        this.links = links;
    }

    /** A {@code params} condition on a mapping would have every form sent to the server checked once more for each. */
    @PostMapping
    ModelAndView step(
            @RequestParam String ticket,
            @RequestParam Optional<String> worksheet,
            @RequestParam Optional<String> cancel,
            HttpServletRequest request) {
        Launch launch = launch(ticket, request);
        if (cancel.isPresent()) {
            return answer(launch, List.of());
        }
        return worksheet.map(slug -> choose(launch, slug)).orElseGet(() -> page(launch, ticket));
    }

    private ModelAndView page(Launch launch, String ticket) {
        return ties.of(launch)
                .map(tie -> new ModelAndView("lti/choose")
                        .addObject("title", titleOf(tie))
                        .addObject("sheets", offered(tie)))
                .orElseGet(() -> new ModelAndView("lti/untied").addObject("title", launch.courseTitle()))
                .addObject("ticket", ticket);
    }

    /** With no slug, the link is to the whole course. */
    private ModelAndView choose(Launch launch, String worksheet) {
        Tie tie = ties.of(launch).orElseThrow(() -> Launch.refused(Text.of("lti.enter.untied")));
        ObjectNode link = worksheet.isEmpty()
                ? links.link(launch, titleOf(tie))
                : offered(tie).stream()
                        .filter(live -> live.slug().equals(worksheet))
                        .findFirst()
                        .map(live -> links.link(launch, live))
                        .orElseThrow(() -> new BadInput("lti.enter.no-worksheet", Json.line(worksheet)));
        return answer(launch, List.of(link));
    }

    private ModelAndView answer(Launch launch, List<ObjectNode> items) {
        URI back = launch.platform().address(Json.text(launch.linking().path("deep_link_return_url")));
        return new ModelAndView("lti/return", Map.of("back", back.toString(), "jwt", links.answer(launch, items)));
    }

    private Launch launch(String ticket, HttpServletRequest request) {
        Launch launch = tickets.presented(ticket, request);
        if (!launch.isDeepLinking() || !launch.user().mayAddLinks()) {
            throw Launch.refused(Text.of("lti.choose.staff"));
        }
        if (!Json.texts(launch.linking().path("accept_types")).contains("ltiResourceLink")) {
            throw new BadInput("lti.choose.no-links");
        }
        return launch;
    }

    private List<LiveWorksheet> offered(Tie tie) {
        return worksheets.of(tie.courseId()).stream()
                .filter(live -> !live.withdrawn())
                .toList();
    }

    private String titleOf(Tie tie) {
        return courses.findById(tie.courseId()).orElseThrow().title();
    }
}
