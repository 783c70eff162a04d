package org.tracesheet.course.settings;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.net.URI;
import java.util.List;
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
import org.tracesheet.language.KebabCase;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.PublicUrl;
import org.tracesheet.worksheet.CourseSettings;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Lists, creates and changes courses. */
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
    private final CourseService courseService;
    private final MemberService members;
    private final PublicUrl publicUrl;

    CourseApiController(
            CourseRepository courses, CourseService courseService, MemberService members, PublicUrl publicUrl) {
        this.courses = courses;
        this.courseService = courseService;
        this.members = members;
        this.publicUrl = publicUrl;
    }

    @Allow(Audience.SIGNED_IN)
    @GetMapping
    List<CourseSummary> list(Viewer viewer) {
        return members.findAll(viewer).stream()
                .map(one ->
                        new CourseSummary(one.slug(), one.title(), one.zone().getId(), KebabCase.of(one.role())))
                .toList();
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping("/{course}")
    CourseDetail get(Member member) {
        return detail(courses.findById(member.courseId()).orElseThrow());
    }

    /** Any teacher may create a course; only its instructors may change it. What the body leaves out stays as it is. */
    @Allow(Audience.TEACHER)
    @PutMapping("/{course}")
    ResponseEntity<CourseDetail> put(
            @PathVariable("course") String slug, @RequestBody ObjectNode body, Viewer viewer, @Nullable Member member) {
        Optional<Course> existing = courses.findBySlug(slug);
        if (existing.isEmpty()) {
            Course created = courseService.create(slug, merge("{}", body), viewer);
            URI location = URI.create(publicUrl.of("/api/courses/" + slug));
            return ResponseEntity.created(location).body(detail(created));
        }
        if (member == null || !member.isInstructor()) {
            throw HttpStatusException.forbidden();
        }
        CourseSettings settings = merge(existing.get().settings().yaml(), body);
        return ResponseEntity.ok(detail(courseService.changeSettings(member, settings)));
    }

    private static CourseSettings merge(String currentJson, ObjectNode changes) {
        ObjectNode current = JsonMapper.shared().readValue(currentJson, ObjectNode.class);
        return CourseSettingsForm.validate(current.setAll(changes).removeNulls().toString());
    }

    private CourseDetail detail(Course course) {
        String joinLink = course.joinPath().map(publicUrl::of).orElse(null);
        var conventions = new TreeMap<>(course.settings().conventions());
        return new CourseDetail(
                course.slug(), course.title(), course.zone().getId(), conventions, joinLink, course.isInFolder());
    }
}
