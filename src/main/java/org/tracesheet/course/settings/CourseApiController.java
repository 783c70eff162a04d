package org.tracesheet.course.settings;

import static org.tracesheet.web.Audience.ASSISTANT;
import static org.tracesheet.web.Audience.SIGNED_IN;
import static org.tracesheet.web.Audience.TEACHER;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.MemberService;
import org.tracesheet.web.Allow;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.PublicUrl;
import org.tracesheet.worksheet.CourseSettings;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Courses and their worksheets, for programs. */
@RestController
@RequestMapping("/api/courses")
class CourseApiController {

    record CourseSummary(
            String course,
            String title,
            @JsonProperty("time-zone") String zone,
            String role) {}

    record CourseDetail(
            String course,
            String title,
            @JsonProperty("time-zone") String zone,
            Map<String, String> conventions,
            @JsonProperty("join-link") @Nullable String joinLink,
            @JsonProperty("read-only") boolean readOnly) {}

    private final CourseRepository courses;
    private final CourseService editor;
    private final MemberService members;
    private final PublicUrl publicUrl;
    private final JsonMapper json;

    CourseApiController(
            CourseRepository courses,
            CourseService editor,
            MemberService members,
            PublicUrl publicUrl,
            JsonMapper json) {
        this.courses = courses;
        this.editor = editor;
        this.members = members;
        this.publicUrl = publicUrl;
        this.json = json;
    }

    @Allow(SIGNED_IN)
    @GetMapping
    List<CourseSummary> list(Viewer viewer) {
        return members.findAll(viewer).stream()
                .map(member -> new CourseSummary(
                        member.slug(),
                        member.title(),
                        member.zone().getId(),
                        member.role().name().toLowerCase(Locale.ROOT)))
                .toList();
    }

    @Allow(ASSISTANT)
    @GetMapping("/{course}")
    CourseDetail get(Member member) {
        return detail(courses.findById(member.courseId()).orElseThrow());
    }

    /** Any teacher may create a course; only its instructors may change it. What the body leaves out stays as it is. */
    @Allow(TEACHER)
    @PutMapping("/{course}")
    ResponseEntity<CourseDetail> put(
            @PathVariable("course") String slug, @RequestBody ObjectNode body, Viewer viewer, @Nullable Member member) {
        Optional<Course> existing = courses.findBySlug(slug);
        if (existing.isEmpty()) {
            Course created = editor.create(slug, settings(json.createObjectNode(), body), viewer);
            return ResponseEntity.created(URI.create(publicUrl.of("/api/courses/" + slug)))
                    .body(detail(created));
        }
        if (member == null || !member.isInstructor()) {
            throw HttpStatusException.forbidden();
        }
        ObjectNode current = json.readValue(existing.get().settings().yaml(), ObjectNode.class);
        return ResponseEntity.ok(detail(editor.change(member, settings(current, body))));
    }

    private static CourseSettings settings(ObjectNode current, ObjectNode changes) {
        return CourseSettingsForm.checked(current.setAll(changes).removeNulls().toString());
    }

    private CourseDetail detail(Course course) {
        return new CourseDetail(
                course.slug(),
                course.title(),
                course.zone().getId(),
                new TreeMap<>(course.settings().conventions()),
                course.joinPath().map(publicUrl::of).orElse(null),
                course.isInFolder());
    }
}
