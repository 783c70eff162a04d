package org.tracesheet.course;

import static org.tracesheet.account.PersonalDataSource.section;

import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.tracesheet.account.PersonalDataSource;

@Component
@Order(3)
class CoursePersonalDataRepository implements PersonalDataSource {
    @Override
    public List<ExportSection> sections() {
        return List.of(
                new ExportSection("seats", "enrolment", """
                        select c.slug as course, e.* from enrolment e join course c on c.id = e.course_id
                        where e.id = any(:seats)"""),
                section("worksheets-written", "worksheet_version", "author_id = any(:account)"));
    }
}
