package org.tracesheet.lti;

import static org.tracesheet.account.PersonalDataSource.section;

import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.tracesheet.account.PersonalDataSource;

@Component
@Order(4)
class LtiPersonalDataRepository implements PersonalDataSource {
    @Override
    public List<ExportSection> sections() {
        return List.of(
                section("lms-identities", "lti_identity", "account_id = any(:account)"),
                section("lms-seats", "lti_seat", "enrolment_id = any(:seats)"),
                section("lms-scores", "lti_score", "enrolment_id = any(:seats)"));
    }
}
