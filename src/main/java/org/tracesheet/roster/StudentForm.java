package org.tracesheet.roster;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;
import org.tracesheet.roster.RosterService.StudentEdit;
import org.tracesheet.roster.importing.StudentDetails;

/** The form that adds or edits a student, as typed. */
record StudentForm(
        @Nullable String id,
        @Nullable String name,
        @Nullable String email,
        @Nullable String sections,
        @Nullable String extraTime) {

    static final StudentForm BLANK = new StudentForm("", "", "", "", "1");

    static StudentForm of(StudentView student) {
        String sections = String.join(", ", student.sections());
        String factor = student.extraTime().toPlainString();
        return new StudentForm(student.id(), student.name(), student.email(), sections, factor);
    }

    StudentEdit toEdit() {
        String factor = extraTime == null || extraTime.isBlank()
                ? "1"
                : extraTime.strip().replace(',', '.');
        if (!factor.matches("\\d{1,4}(\\.\\d{1,4})?")) {
            throw new BadInputException("roster.student.bad-factor");
        }
        List<String> sectionList = sections == null ? null : StudentDetails.parseSections(sections);
        return new StudentEdit(id, name, email, sectionList, new BigDecimal(factor), null);
    }
}
