package org.tracesheet.attempt;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;

/**
 * Whose work on which worksheet.
 *
 * @param counts false for a preview and for practice, which are kept apart from any graded work of the same person
 */
record Place(long enrolmentId, LiveWorksheet live, BigDecimal extraTime, boolean preview, boolean counts) {

    static Place of(Member member, LiveWorksheet live) {
        boolean counts = !member.isStaff() && live.sheet().rules().mode().counts();
        return new Place(member.enrolmentId(), live, member.extraTime(), member.isStaff(), counts);
    }

    static Place of(Enrolment seat, LiveWorksheet live, boolean counts) {
        return new Place(seat.id(), live, seat.extraTime(), !counts && seat.role() != Role.STUDENT, counts);
    }

    /** Nobody's place: it gives the terms of a student who has been granted nothing. */
    static Place ofClass(LiveWorksheet live) {
        return new Place(0, live, BigDecimal.ONE, false, false);
    }

    Place in(LiveWorksheet newer) {
        return new Place(enrolmentId, newer, extraTime, preview, counts);
    }

    /** For someone who has no sitting yet. */
    Terms terms() {
        return terms(Extension.NONE, null, null);
    }

    Terms terms(Extension extension, @Nullable Instant started, @Nullable Instant handedIn) {
        return new Terms(live.sheet().rules(), extraTime, preview, extension, started, handedIn);
    }
}
