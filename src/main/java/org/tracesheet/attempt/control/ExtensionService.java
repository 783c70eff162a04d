package org.tracesheet.attempt.control;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Sitting;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.answering.ScoreRecorder;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.rules.TimeExtension;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.rules.Mode;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** Gives single students more time on a worksheet. */
@Component
class ExtensionService {

    /** An extension with its student; {@code seat} is the number that stands for them in addresses. */
    @JsonTypeName("Granted")
    record GrantedExtension(
            long seat,
            @Nullable String id,
            String name,
            @Nullable Instant due,
            int minutes) {}

    private final SittingTransactions desks;
    private final SittingRepository records;
    private final ScoreRecorder recorder;
    private final EnrolmentRepository enrolments;
    private final CourseRepository courses;

    ExtensionService(
            SittingTransactions desks,
            SittingRepository records,
            ScoreRecorder recorder,
            EnrolmentRepository enrolments,
            CourseRepository courses) {
        this.desks = desks;
        this.records = records;
        this.recorder = recorder;
        this.enrolments = enrolments;
        this.courses = courses;
    }

    List<Enrolment> students(Member staff) {
        return enrolments.findByCourseIdAndRoleOrderByName(staff.courseId(), Role.STUDENT).stream()
                .filter(seat -> !seat.isDropped())
                .toList();
    }

    List<GrantedExtension> of(List<Enrolment> students, LiveWorksheet live) {
        Map<Long, TimeExtension> bySeat = records.extended(live.id()).stream()
                .collect(Collectors.toMap(Sitting::enrolmentId, Sitting::extension));
        return students.stream()
                .flatMap(seat -> Stream.ofNullable(bySeat.get(seat.id())).map(extension -> granted(seat, extension)))
                .toList();
    }

    /** Replaces any earlier extension. {@code due} is written as in a worksheet, and may be blank. */
    GrantedExtension grant(Member staff, LiveWorksheet live, long student, String due, int minutes) {
        WorksheetRules rules = live.sheet().rules();
        Instant newDue = due.isBlank()
                ? null
                : courses.findById(staff.courseId()).orElseThrow().settings().dueTime(due.strip());
        TimeExtension extension = new TimeExtension(newDue, minutes);
        if (extension.equals(TimeExtension.NONE)) {
            throw new BadInputException("attempt.extension.empty");
        }
        if (!rules.mode().counts() || (newDue != null && rules.due().isEmpty())) {
            throw new BadInputException("attempt.extension.no-due");
        }
        if (newDue != null && rules.due().filter(newDue::isAfter).isEmpty()) {
            throw new BadInputException("attempt.extension.early");
        }
        if (minutes > 0 && rules.mode() != Mode.EXAM) {
            throw new BadInputException("attempt.extension.not-exam");
        }
        return set(staff, live, student, extension);
    }

    void revoke(Member staff, LiveWorksheet live, long student) {
        set(staff, live, student, TimeExtension.NONE);
    }

    private GrantedExtension set(Member staff, LiveWorksheet live, long student, TimeExtension extension) {
        Enrolment seat = enrolments
                .findByCourseIdAndId(staff.courseId(), student)
                .filter(found -> found.role() == Role.STUDENT)
                .orElseThrow(HttpStatusException::notFound);
        desks.change(SittingRef.of(seat, live, true), desk -> {
            desk.sitting().extend(extension, desk.place(), desk.now());
            recorder.recount(desk);
        });
        return granted(seat, extension);
    }

    private static GrantedExtension granted(Enrolment seat, TimeExtension extension) {
        return new GrantedExtension(seat.id(), seat.rosterId(), seat.name(), extension.due(), extension.minutes());
    }
}
