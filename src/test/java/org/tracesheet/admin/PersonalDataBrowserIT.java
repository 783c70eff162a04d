package org.tracesheet.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.tracesheet.Browser;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;

@Tag("h2-only")
class PersonalDataBrowserIT extends ServerTest {

    @Test
    void aSeatWithoutAnAccountIsFoundExportedAndErased(@TempDir Path downloads) throws Exception {
        String name = unique("Sample Absent ");
        String id = unique("absent-");
        bean(EnrolmentRepository.class).save(new Enrolment(course().id(), Role.STUDENT, id, name, id + "@example.edu"));

        Browser browser = browserOf(admin(), "/account").click("Export or erase a person’s data");
        browser.type("Email, student ID or whole name", id.toUpperCase(Locale.ROOT))
                .click("Find")
                .sees("No account");
        browser.phone()
                .assertAccessible()
                .screenshot("admin-search")
                .click(name)
                .assertAccessible();
        assertThat(browser.desktop().screenshot("admin-person").download("Download as JSON", downloads))
                .content()
                .contains(name);
        browser.type("Type their name to confirm", "yes")
                .click("Erase for good")
                .sees("Nothing was erased");
        browser.type("Type their name to confirm", name).click("Erase for good").sees("data is erased");

        assertThat(new DatabaseCatalog(bean(JdbcTemplate.class)).tablesHolding(id))
                .isEmpty();
    }
}
