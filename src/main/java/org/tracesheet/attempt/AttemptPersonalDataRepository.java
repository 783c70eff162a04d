package org.tracesheet.attempt;

import static org.tracesheet.account.PersonalDataSource.section;

import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.tracesheet.account.PersonalDataSource;

@Component
@Order(6)
class AttemptPersonalDataRepository implements PersonalDataSource {
    @Override
    public List<ExportSection> sections() {
        return List.of(
                section("sittings", "sitting", "enrolment_id = any(:seats)"),
                section("results", "question_result", "sitting_id = any(:sittings)"),
                section("handouts", "handout", "result_id = any(:results)"),
                section("drafts", "draft", "handout_id = any(:handouts)"),
                section("submissions", "submission", "result_id = any(:results)"));
    }
}
