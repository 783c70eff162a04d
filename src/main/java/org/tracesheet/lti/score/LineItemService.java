package org.tracesheet.lti.score;

import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LtiClaims;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.platform.LtiServiceClient;
import org.tracesheet.lti.platform.PlatformRepository;
import tools.jackson.databind.JsonNode;

/** Learns which line item (a column of the LMS's gradebook) takes which worksheet's scores. */
@Service
public class LineItemService {
    /** Marks the line items that Deep Linking created for us. */
    public static final String TAG = "tracesheet";

    private static final String MEDIA_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json";

    private final CourseRepository courses;
    private final WorksheetService worksheets;
    private final PlatformRepository platforms;
    private final CourseLinkRepository links;
    private final ScoreOutboxRepository outbox;
    private final LtiServiceClient services;
    private final TransactionTemplate transaction;

    LineItemService(
            CourseRepository courses,
            WorksheetService worksheets,
            PlatformRepository platforms,
            CourseLinkRepository links,
            ScoreOutboxRepository outbox,
            LtiServiceClient services,
            TransactionTemplate transaction) {
        this.courses = courses;
        this.worksheets = worksheets;
        this.platforms = platforms;
        this.links = links;
        this.outbox = outbox;
        this.services = services;
        this.transaction = transaction;
    }

    /** Sends a worksheet's scores, earlier ones too, to this line item. The caller holds the course's lock. */
    public void assign(CourseLink link, String url, long worksheetId) {
        Optional<Long> assigned = links.findWorksheetId(link, url);
        if (assigned.isEmpty()) {
            links.addLineItem(link, url, worksheetId);
            outbox.addMissingRows(link);
        } else if (assigned.get() != worksheetId) {
            links.updateLineItem(link, url, worksheetId);
            outbox.requeueLineItem(link, url);
        }
    }

    /** Asks the LMS for the line items with our tag, which finds those whose link nobody has opened yet. */
    public void discover(long courseId) {
        for (CourseLink link : links.findAll(courseId)) {
            if (!link.columnsUrl().isEmpty()) {
                Platform platform = platforms.get(link.platformId());
                var pages = services.getAllPages(platform, LtiClaims.LINE_ITEM_SCOPE, link.columnsUrl(), MEDIA_TYPE);
                transaction.executeWithoutResult(status -> {
                    courses.getLockedById(courseId);
                    pages.stream().flatMap(JsonNode::valueStream).forEach(item -> assignIfNew(platform, link, item));
                });
            }
        }
    }

    /** A known line item is left alone: its link may have been edited, which only a launch shows. */
    private void assignIfNew(Platform platform, CourseLink link, JsonNode item) {
        if (LmsJson.text(item.path("tag")).equals(TAG)) {
            String url = platform.checkUrl(LmsJson.text(item.path("id"))).toString();
            worksheets
                    .find(link.courseId(), LmsJson.line(item.path("resourceId")))
                    .filter(live -> links.findWorksheetId(link, url).isEmpty())
                    .ifPresent(live -> assign(link, url, live.id()));
        }
    }
}
