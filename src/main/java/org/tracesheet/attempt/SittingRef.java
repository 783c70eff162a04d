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
 * Whose work on which worksheet.
 *
 * @param counts false for a preview and for practice, which are kept apart from any graded work of the same person
 */
public record SittingRef(long enrolmentId, LiveWorksheet live, BigDecimal extraTime, boolean preview, boolean counts) {

    public static SittingRef of(Member member, LiveWorksheet live) {
        boolean counts = !member.isStaff() && live.sheet().rules().mode().counts();
        return new SittingRef(member.enrolmentId(), live, member.extraTime(), member.isStaff(), counts);
    }

    public static SittingRef of(Enrolment seat, LiveWorksheet live, boolean counts) {
        return new SittingRef(seat.id(), live, seat.extraTime(), !counts && seat.role() != Role.STUDENT, counts);
    }

    /** Nobody's place: it gives the terms of a student who has been granted nothing. */
    public static SittingRef ofClass(LiveWorksheet live) {
        return new SittingRef(0, live, BigDecimal.ONE, false, false);
    }

    public SittingRef in(LiveWorksheet newer) {
        return new SittingRef(enrolmentId, newer, extraTime, preview, counts);
    }

    /** For someone who has no sitting yet. */
    public StudentDeadlines terms() {
        return terms(TimeExtension.NONE, null, null);
    }

    StudentDeadlines terms(TimeExtension extension, @Nullable Instant started, @Nullable Instant handedIn) {
        return new StudentDeadlines(live.sheet().rules(), extraTime, preview, extension, started, handedIn);
    }
}
