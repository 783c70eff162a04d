package org.tracesheet.gradebook;

import static org.tracesheet.account.PersonalDataSource.section;

import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.tracesheet.account.PersonalDataSource;

/** Of what staff did to other people's grades, their export says only that they did it. */
@Component
@Order(7)
class GradebookPersonalDataRepository implements PersonalDataSource {
    @Override
    public List<ExportSection> sections() {
        return List.of(
                section("rubric-marks", "rubric_mark", "submission_id = any(:submissions)"),
                section("replaced-marks", "replaced_marking", "submission_id = any(:submissions)"),
                section("grade-changes", "grade_change", "enrolment_id = any(:seats)"),
                section("regrades-made", "regrade", "author_id = any(:account)"),
                section("answers-being-marked", "marking_claim", "marker_id = any(:seats)"),
                new ExportSection("answers-marked", "rubric_mark", """
                        select submission_id from rubric_mark where marker_id = any(:account)"""),
                new ExportSection("grade-changes-made", "grade_change", """
                        select id, worksheet_id, made, action from grade_change where author_id = any(:account)"""));
    }
}
