package org.tracesheet.roster;

import static org.tracesheet.account.PersonalDataSource.section;

import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.tracesheet.account.PersonalDataSource;

@Component
@Order(5)
class RosterPersonalDataRepository implements PersonalDataSource {
    @Override
    public List<ExportSection> sections() {
        return List.of(section("lms-keys", "lms_key", "enrolment_id = any(:seats)"));
    }
}
