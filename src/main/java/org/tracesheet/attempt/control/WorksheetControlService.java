package org.tracesheet.attempt.control;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.Sitting;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.attempt.WorksheetControlRepository.Switches;
import org.tracesheet.attempt.answering.AnswerService;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.rules.TimeExtension;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.language.BadInputException;
import org.tracesheet.worksheet.rules.Mode;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** What staff control while a worksheet is set: the release of results, the pause of practice, and extensions. */
@Service
class WorksheetControlService {

    /** An extension with its student. {@code seat} is their number in URLs, and {@code id} the school's for them. */
    @JsonTypeName("Granted")
    record GrantedExtension(
            long seat,
            @Nullable String id,
            String name,
            @Nullable Instant due,
            int minutes) {

        static GrantedExtension of(Enrolment seat, TimeExtension extension) {
            return new GrantedExtension(seat.id(), seat.rosterId(), seat.name(), extension.due(), extension.minutes());
        }
    }

    private final SittingTransactions transactions;
    private final SittingRepository sittings;
    private final WorksheetControlRepository controls;
    private final AnswerService answers;
    private final PracticePause pause;
    private final EnrolmentRepository enrolments;
    private final CourseRepository courses;

    WorksheetControlService(
            SittingTransactions transactions,
            SittingRepository sittings,
            WorksheetControlRepository controls,
            AnswerService answers,
            PracticePause pause,
            EnrolmentRepository enrolments,
            CourseRepository courses) {
        this.transactions = transactions;
        this.sittings = sittings;
        this.controls = controls;
        this.answers = answers;
        this.pause = pause;
        this.enrolments = enrolments;
        this.courses = courses;
    }

    LiveWorksheet worksheet(Member staff, String slug) {
        return transactions.ref(staff, slug).live();
    }

    Switches switches(LiveWorksheet live) {
        return controls.switches(live.id());
    }

    /** A null leaves that switch as it is. */
    void setSwitches(LiveWorksheet live, @Nullable Boolean released, @Nullable Boolean pausesPractice) {
        controls.setSwitches(live.id(), released, pausesPractice);
        pause.clearCache();
    }

    List<Enrolment> students(Member staff) {
        return enrolments.findActiveStudents(staff.courseId());
    }

    List<GrantedExtension> extensions(List<Enrolment> students, LiveWorksheet live) {
        Map<Long, TimeExtension> bySeat = sittings.findExtended(live.id()).stream()
                .collect(Collectors.toMap(Sitting::enrolmentId, Sitting::extension));
        return students.stream()
                .flatMap(seat -> Stream.ofNullable(bySeat.get(seat.id())).map(time -> GrantedExtension.of(seat, time)))
                .toList();
    }

    /** Replaces any earlier extension. {@code due} is written as in a worksheet, and may be blank. */
    GrantedExtension grantExtension(Member staff, LiveWorksheet live, long seatId, String due, int minutes) {
        WorksheetRules rules = live.worksheet().rules();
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
        return setExtension(staff, live, seatId, extension);
    }

    void revokeExtension(Member staff, LiveWorksheet live, long seatId) {
        setExtension(staff, live, seatId, TimeExtension.NONE);
    }

    private GrantedExtension setExtension(Member staff, LiveWorksheet live, long seatId, TimeExtension extension) {
        Enrolment seat = enrolments.getStudent(staff.courseId(), seatId);
        transactions.change(SittingRef.of(seat, live, true), sitting -> {
            sitting.entity().extend(extension, sitting.ref(), sitting.now());
            answers.recount(sitting);
        });
        return GrantedExtension.of(seat, extension);
    }
}
