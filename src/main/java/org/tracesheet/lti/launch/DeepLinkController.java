package org.tracesheet.lti.launch;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.language.BadInputException;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import tools.jackson.databind.node.ObjectNode;

/** LTI Deep Linking: staff choose the worksheet for a new link. It stays in the LMS's frame, and needs no session. */
@Controller
@Allow(Audience.ANYONE)
class DeepLinkController {
    private final LaunchVerifier verifier;
    private final CourseLinkRepository links;
    private final CourseRepository courses;
    private final WorksheetService worksheets;
    private final DeepLinkResponses responses;

    DeepLinkController(
            LaunchVerifier verifier,
            CourseLinkRepository links,
            CourseRepository courses,
            WorksheetService worksheets,
            DeepLinkResponses responses) {
        this.verifier = verifier;
        this.links = links;
        this.courses = courses;
        this.worksheets = worksheets;
        this.responses = responses;
    }

    /** One handler for all three steps, since a {@code params} condition would slow every form sent to the server. */
    @PostMapping("/lti/choose")
    ModelAndView choose(
            @RequestParam String ticket,
            @RequestParam Optional<String> worksheet,
            @RequestParam Optional<String> cancel,
            HttpServletRequest request) {
        Launch launch = verifier.verifyTicket(ticket, request);
        if (!launch.isDeepLinking() || !launch.user().mayAddLinks()) {
            throw Launch.refused("lti.choose.staff");
        }
        if (!LmsJson.texts(launch.deepLinking("accept_types")).contains("ltiResourceLink")) {
            throw new BadInputException("lti.choose.no-links");
        }
        if (cancel.isPresent()) {
            return respond(launch, List.of());
        }
        return worksheet
                .map(slug -> respond(launch, List.of(contentItem(launch, slug))))
                .orElseGet(() -> page(launch).addObject("ticket", ticket));
    }

    private ModelAndView page(Launch launch) {
        return links.find(launch)
                .map(link -> new ModelAndView("lti/choose", "title", title(link)).addObject("sheets", offered(link)))
                .orElseGet(() -> new ModelAndView("lti/unlinked", "title", launch.courseTitle()));
    }

    /** An empty slug stands for the whole course. */
    private ObjectNode contentItem(Launch launch, String slug) {
        CourseLink link = links.get(launch);
        if (slug.isEmpty()) {
            return responses.resourceLink(launch, title(link));
        }
        return offered(link).stream()
                .filter(live -> live.slug().equals(slug))
                .findFirst()
                .map(live -> responses.worksheetLink(launch, live))
                .orElseThrow(() -> new BadInputException("lti.enter.no-worksheet", LmsJson.line(slug)));
    }

    private ModelAndView respond(Launch launch, List<ObjectNode> items) {
        String back = launch.platform().checkUrl(launch.returnUrl()).toString();
        return new ModelAndView("lti/return", "back", back).addObject("jwt", responses.sign(launch, items));
    }

    private List<LiveWorksheet> offered(CourseLink link) {
        return worksheets.findAll(link.courseId()).stream()
                .filter(live -> !live.withdrawn())
                .toList();
    }

    private String title(CourseLink link) {
        return courses.findById(link.courseId()).orElseThrow().title();
    }
}
