package org.tracesheet.attempt;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Refusal;
import org.tracesheet.course.Courses;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Enrolments;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.language.BadInput;
import org.tracesheet.worksheet.Mode;
import org.tracesheet.worksheet.Rules;

/** Gives single students more time on a worksheet. */
@Component
class Extensions {

    /** An extension with its student; {@code seat} is the number that stands for them in addresses. */
    record Granted(
            long seat,
            @Nullable String id,
            String name,
            @Nullable Instant due,
            int minutes) {}

    private final Desks desks;
    private final Records records;
    private final Bookkeeper bookkeeper;
    private final Enrolments enrolments;
    private final Courses courses;

    Extensions(Desks desks, Records records, Bookkeeper bookkeeper, Enrolments enrolments, Courses courses) {
        this.desks = desks;
        this.records = records;
        this.bookkeeper = bookkeeper;
        this.enrolments = enrolments;
        this.courses = courses;
    }

    List<Enrolment> students(Member staff) {
        return enrolments.findByCourseIdAndRoleOrderByName(staff.courseId(), Role.STUDENT).stream()
                .filter(seat -> !seat.isDropped())
                .toList();
    }

    List<Granted> of(List<Enrolment> students, LiveWorksheet live) {
        Map<Long, Extension> bySeat = records.extended(live.id()).stream()
                .collect(Collectors.toMap(Sitting::enrolmentId, Sitting::extension));
        return students.stream()
                .flatMap(seat -> Stream.ofNullable(bySeat.get(seat.id())).map(extension -> granted(seat, extension)))
                .toList();
    }

    /** Replaces any earlier extension. {@code due} is written as in a worksheet, and may be blank. */
    Granted grant(Member staff, LiveWorksheet live, long student, String due, int minutes) {
        Rules rules = live.sheet().rules();
        Instant newDue = due.isBlank()
                ? null
                : courses.findById(staff.courseId()).orElseThrow().settings().dueTime(due.strip());
        Extension extension = new Extension(newDue, minutes);
        if (extension.equals(Extension.NONE)) {
            throw new BadInput("attempt.extension.empty");
        }
        if (!rules.mode().counts() || (newDue != null && rules.due().isEmpty())) {
            throw new BadInput("attempt.extension.no-due");
        }
        if (newDue != null && rules.due().filter(newDue::isAfter).isEmpty()) {
            throw new BadInput("attempt.extension.early");
        }
        if (minutes > 0 && rules.mode() != Mode.EXAM) {
            throw new BadInput("attempt.extension.not-exam");
        }
        return set(staff, live, student, extension);
    }

    void revoke(Member staff, LiveWorksheet live, long student) {
        set(staff, live, student, Extension.NONE);
    }

    private Granted set(Member staff, LiveWorksheet live, long student, Extension extension) {
        Enrolment seat = enrolments
                .findByCourseIdAndId(staff.courseId(), student)
                .filter(found -> found.role() == Role.STUDENT)
                .orElseThrow(Refusal::notFound);
        desks.change(Place.of(seat, live, true), desk -> {
            desk.sitting().extend(extension, desk.place(), desk.now());
            bookkeeper.recount(desk);
        });
        return granted(seat, extension);
    }

    private static Granted granted(Enrolment seat, Extension extension) {
        return new Granted(seat.id(), seat.rosterId(), seat.name(), extension.due(), extension.minutes());
    }
}
