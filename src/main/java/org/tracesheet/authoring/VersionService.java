package org.tracesheet.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.Worksheet;

/** Finds a worksheet's versions for the editor, and adds one only on top of the version that its author saw. */
@Service
class VersionService {

    /** Someone else has saved this worksheet since the editor was opened. */
    static final class EditConflictException extends RuntimeException {

        final transient LiveWorksheet live;

        EditConflictException(LiveWorksheet live) {
            super(null, null, false, false);
            this.live = live;
        }
    }

    private final WorksheetService worksheets;
    private final WorksheetPublisher publisher;
    private final CourseRepository courses;

    VersionService(WorksheetService worksheets, WorksheetPublisher publisher, CourseRepository courses) {
        this.worksheets = worksheets;
        this.publisher = publisher;
        this.courses = courses;
    }

    LiveWorksheet live(Member member, String slug) {
        return worksheets.findToEdit(member.courseId(), slug).orElseThrow(HttpStatusException::notFound);
    }

    List<WorksheetService.VersionSummary> history(LiveWorksheet live) {
        return worksheets.history(live.id());
    }

    Worksheet numbered(LiveWorksheet live, int number) {
        return history(live).stream()
                .filter(edit -> edit.version() == number)
                .findFirst()
                .map(edit -> worksheets.getVersion(edit.versionId()))
                .orElseThrow(HttpStatusException::notFound);
    }

    /** Reads YAML under the course's settings, or throws {@code BadYamlException}. */
    Worksheet parse(Member author, String source) {
        Course course = courses.findById(author.courseId()).orElseThrow();
        return Worksheet.read("worksheet.yaml", source, course.settings());
    }

    /** Gives unsaved text the id and the slug that saving would give it, by which work is found and seeds are made. */
    LiveWorksheet asIfSaved(Member author, EditorForm form, Worksheet sheet) {
        String slug = form.slug(sheet);
        Optional<LiveWorksheet> saved = worksheets.findToEdit(author.courseId(), slug);
        return new LiveWorksheet(saved.map(LiveWorksheet::id).orElse(0L), slug, 0, 0, sheet, false, false);
    }

    @Transactional
    LiveWorksheet save(Member author, String slug, EditorForm form) {
        courses.getLockedById(author.courseId());
        worksheets.findToEdit(author.courseId(), slug).ifPresent(live -> {
            // The same text again is a second click on Save, and no conflict.
            if (live.version() != form.base() && !live.worksheet().source().equals(form.source())) {
                throw new EditConflictException(live);
            }
        });
        return publisher.publish(author, slug, form.source().getBytes(UTF_8));
    }
}
