package org.tracesheet.lti.launch;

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
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import tools.jackson.databind.node.ObjectNode;

/** The choice of a worksheet for a new link. It stays in the LMS's frame, and needs no session. */
@Controller
@Allow(Audience.ANYONE)
@RequestMapping("/lti/choose")
class DeepLinkController {
    private final LaunchTicketRepository tickets;
    private final CourseLinkRepository courseLinks;
    private final CourseRepository courses;
    private final WorksheetService worksheets;
    private final DeepLinkResponses links;

    DeepLinkController(
            LaunchTicketRepository tickets,
            CourseLinkRepository courseLinks,
            CourseRepository courses,
            WorksheetService worksheets,
            DeepLinkResponses links) {
        this.tickets = tickets;
        this.courseLinks = courseLinks;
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
        return courseLinks
                .of(launch)
                .map(tie -> new ModelAndView("lti/choose")
                        .addObject("title", titleOf(tie))
                        .addObject("sheets", offered(tie)))
                .orElseGet(() -> new ModelAndView("lti/untied").addObject("title", launch.courseTitle()))
                .addObject("ticket", ticket);
    }

    /** With no slug, the link is to the whole course. */
    private ModelAndView choose(Launch launch, String worksheet) {
        CourseLink tie = courseLinks.of(launch).orElseThrow(() -> Launch.refused(Text.of("lti.enter.untied")));
        ObjectNode link = worksheet.isEmpty()
                ? links.link(launch, titleOf(tie))
                : offered(tie).stream()
                        .filter(live -> live.slug().equals(worksheet))
                        .findFirst()
                        .map(live -> links.link(launch, live))
                        .orElseThrow(() -> new BadInputException("lti.enter.no-worksheet", LmsJson.line(worksheet)));
        return answer(launch, List.of(link));
    }

    private ModelAndView answer(Launch launch, List<ObjectNode> items) {
        URI back = launch.platform().address(LmsJson.text(launch.linking().path("deep_link_return_url")));
        return new ModelAndView("lti/return", Map.of("back", back.toString(), "jwt", links.answer(launch, items)));
    }

    private Launch launch(String ticket, HttpServletRequest request) {
        Launch launch = tickets.presented(ticket, request);
        if (!launch.isDeepLinking() || !launch.user().mayAddLinks()) {
            throw Launch.refused(Text.of("lti.choose.staff"));
        }
        if (!LmsJson.texts(launch.linking().path("accept_types")).contains("ltiResourceLink")) {
            throw new BadInputException("lti.choose.no-links");
        }
        return launch;
    }

    private List<LiveWorksheet> offered(CourseLink tie) {
        return worksheets.findAll(tie.courseId()).stream()
                .filter(live -> !live.withdrawn())
                .toList();
    }

    private String titleOf(CourseLink tie) {
        return courses.findById(tie.courseId()).orElseThrow().title();
    }
}
