package org.tracesheet.course.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.course.Member;
import org.tracesheet.language.KebabCase;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.Worksheet;

/** Lists, returns, publishes and withdraws a course's worksheets. */
@RestController
@Allow(Audience.ASSISTANT)
@RequestMapping("/api/courses/{course}/worksheets")
class WorksheetApiController {

    @JsonTypeName("Summary")
    record WorksheetSummary(
            String worksheet,
            String title,
            int version,
            String mode,
            @Nullable Instant due,
            int questions,
            BigDecimal points,
            @JsonProperty("read-only") boolean readOnly,
            boolean withdrawn) {

        static WorksheetSummary of(LiveWorksheet live) {
            Worksheet sheet = live.worksheet();
            return new WorksheetSummary(
                    live.slug(),
                    sheet.title(),
                    live.version(),
                    KebabCase.of(sheet.rules().mode()),
                    sheet.rules().due().orElse(null),
                    sheet.size(),
                    sheet.points(),
                    live.readOnly(),
                    live.withdrawn());
        }
    }

    private static final MediaType YAML = new MediaType(MediaType.APPLICATION_YAML, UTF_8);

    private final WorksheetService worksheets;
    private final WorksheetPublisher publisher;

    WorksheetApiController(WorksheetService worksheets, WorksheetPublisher publisher) {
        this.worksheets = worksheets;
        this.publisher = publisher;
    }

    @GetMapping
    List<WorksheetSummary> list(Member member) {
        return worksheets.findAll(member.courseId()).stream()
                .map(WorksheetSummary::of)
                .toList();
    }

    @GetMapping("/{worksheet}")
    ResponseEntity<String> source(Member member, @PathVariable String worksheet) {
        String source = get(member, worksheet).worksheet().source();
        return ResponseEntity.ok().contentType(YAML).body(source);
    }

    /** The body is the YAML, whatever its content type says. */
    @Allow(Audience.INSTRUCTOR)
    @PutMapping("/{worksheet}")
    ResponseEntity<WorksheetSummary> put(Member member, @PathVariable String worksheet, InputStream body)
            throws IOException {
        boolean isNew = worksheets.findToEdit(member.courseId(), worksheet).isEmpty();
        LiveWorksheet live = publisher.publish(member, worksheet, body.readNBytes(Worksheet.MAX_BYTES + 1));
        return ResponseEntity.status(isNew ? HttpStatus.CREATED : HttpStatus.OK).body(WorksheetSummary.of(live));
    }

    /** Withdraws the worksheet from students and keeps their work. Putting it again restores it. */
    @Allow(Audience.INSTRUCTOR)
    @DeleteMapping("/{worksheet}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void withdraw(Member member, @PathVariable String worksheet) {
        publisher.withdraw(member.courseId(), get(member, worksheet).slug());
    }

    private LiveWorksheet get(Member member, String slug) {
        return worksheets.findToEdit(member.courseId(), slug).orElseThrow(HttpStatusException::notFound);
    }
}
