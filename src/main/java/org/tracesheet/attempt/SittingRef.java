package org.tracesheet.attempt;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.attempt.rules.TimeExtension;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.LiveWorksheet;

/**
 * Identifies a sitting, which may not exist yet, by its seat and worksheet, and carries what its deadlines depend on.
 *
 * @param counts false for a preview and for practice, which are kept apart from any graded work of the same person
 */
public record SittingRef(long enrolmentId, LiveWorksheet live, BigDecimal extraTime, boolean preview, boolean counts) {

    public static SittingRef of(Member member, LiveWorksheet live) {
        boolean counts = !member.isStaff() && live.worksheet().rules().mode().counts();
        return new SittingRef(member.enrolmentId(), live, member.extraTime(), member.isStaff(), counts);
    }

    public static SittingRef of(Enrolment seat, LiveWorksheet live, boolean counts) {
        return new SittingRef(seat.id(), live, seat.extraTime(), !counts && seat.role() != Role.STUDENT, counts);
    }

    /** Stands for the whole class: its deadlines are those of a student with no extra time. */
    public static SittingRef ofClass(LiveWorksheet live) {
        return new SittingRef(0, live, BigDecimal.ONE, false, false);
    }

    public SittingRef withWorksheet(LiveWorksheet newer) {
        return new SittingRef(enrolmentId, newer, extraTime, preview, counts);
    }

    public StudentDeadlines deadlines(TimeExtension extension, @Nullable Instant started, @Nullable Instant handedIn) {
        return new StudentDeadlines(live.worksheet().rules(), extraTime, preview, extension, started, handedIn);
    }
}
