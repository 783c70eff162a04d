package org.tracesheet.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.Worksheet;

/** Finds a worksheet's versions by their numbers, and adds one only on top of the version that its author saw. */
@Component
class VersionService {

    /** A line of the history, ready to show. */
    record VersionView(int number, String made, @Nullable String author) {}

    /** The worksheet is no longer as it was when the editor was opened. */
    static final class EditConflictException extends RuntimeException {

        private final transient LiveWorksheet live;

        EditConflictException(LiveWorksheet live) {
            super(null, null, false, false);
            this.live = live;
        }

        LiveWorksheet live() {
            return live;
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

    Worksheet numbered(LiveWorksheet live, int number) {
        return worksheets.history(live.id()).stream()
                .filter(versionSummary -> versionSummary.version() == number)
                .findFirst()
                .map(versionSummary -> worksheets.getVersion(versionSummary.versionId()))
                .orElseThrow(HttpStatusException::notFound);
    }

    List<VersionView> history(Member member, LiveWorksheet live, Locale locale) {
        DateTimeFormatter time = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(locale)
                .withZone(member.zone());
        return worksheets.history(live.id()).stream()
                .map(versionSummary -> new VersionView(
                        versionSummary.version(), time.format(versionSummary.made()), versionSummary.author()))
                .toList();
    }

    /** {@code base} is the number of the version that the author saw: 0 for a worksheet that they take to be new. */
    @Transactional
    LiveWorksheet save(Member author, String slug, String source, int base) {
        courses.getLockedById(author.courseId());
        Optional<LiveWorksheet> live = worksheets.findToEdit(author.courseId(), slug);
        // The same text again is a second click on Save, and harms nobody.
        if (live.isPresent() && live.get().version() != base && !isRepeat(live.get(), source)) {
            throw new EditConflictException(live.get());
        }
        return publisher.publish(author, slug, source.getBytes(UTF_8));
    }

    private static boolean isRepeat(LiveWorksheet live, String source) {
        return live.sheet().source().equals(source);
    }
}
