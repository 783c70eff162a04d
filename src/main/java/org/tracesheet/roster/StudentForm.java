package org.tracesheet.roster;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.Enrolment;
import org.tracesheet.language.BadInputException;
import org.tracesheet.roster.importing.StudentDetails;

/** One student’s details, as typed. */
record StudentForm(
        @Nullable String id,
        @Nullable String name,
        @Nullable String email,
        @Nullable String sections,
        @Nullable String extraTime) {

    static final StudentForm BLANK = new StudentForm("", "", "", "", "1");

    static StudentForm of(Enrolment seat) {
        return new StudentForm(
                seat.rosterId(),
                seat.name(),
                seat.email(),
                String.join(", ", seat.sections()),
                seat.extraTime().stripTrailingZeros().toPlainString());
    }

    RosterService.StudentEdit edit() {
        String factor = extraTime == null || extraTime.isBlank()
                ? "1"
                : extraTime.strip().replace(',', '.');
        if (!factor.matches("\\d{1,4}(\\.\\d{1,4})?")) {
            throw new BadInputException("roster.student.bad-factor");
        }
        return new RosterService.StudentEdit(
                id,
                name,
                email,
                sections == null ? null : StudentDetails.sectionsIn(sections),
                new BigDecimal(factor),
                null);
    }
}
