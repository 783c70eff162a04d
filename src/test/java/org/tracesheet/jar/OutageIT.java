package org.tracesheet.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.tracesheet.Browser;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.database.DatabaseLocation;
import org.tracesheet.web.SignInRequiredException;

/**
 * A fault comes and goes under a server that is never restarted, with one student in a real browser and one without
 * scripts.
 */
class OutageIT {

    private interface Step {
        void take() throws Exception;
    }

    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskLosesNothing() throws Exception {
        DatabaseLocation data = DatabaseLocation.h2(folder);
        try (ServerProcess node = new ServerProcess(data)) {
            HttpStudent student = surviveOutage(node, () -> node.limitFiles("0"), () -> node.limitFiles("unlimited"));
            node.kill();
            assertThat(DatabaseEngine.<List<Long>>ask(data, jdbc -> SampleExam.submitted(jdbc, student)))
                    .containsExactly(11L, 22L);
        }
    }

    @Test
    void aDatabaseThatIsAwayLosesNothing() throws Exception {
        try (KillablePostgres postgres = new KillablePostgres(folder);
                ServerProcess node = new ServerProcess(postgres.location())) {
            HttpStudent student = surviveOutage(node, postgres::kill, postgres::start);
            assertThat(DatabaseEngine.<List<Long>>ask(postgres.location(), jdbc -> SampleExam.submitted(jdbc, student)))
                    .containsExactly(11L, 22L);
        }
    }

    private static HttpStudent surviveOutage(ServerProcess node, Step fault, Step repair) throws Exception {
        List<HttpStudent> students = SampleExam.create(node, 2, "").students();
        HttpStudent plain = students.get(0).open(node);
        HttpStudent typist = students.get(1);
        assertThat(plain.submit(node, 11).statusCode()).isEqualTo(302);
        Browser browser = Browser.at(node.port())
                .expectingError("503")
                .open(SignInRequiredException.signInPath(SampleExam.QUESTION))
                .type("Email or student ID", typist.id())
                .type("Password", HttpStudent.PASSWORD)
                .press(Keys.ENTER)
                .sees("Save draft");
        assertThat(SampleExam.health(node)).isEqualTo(200);

        fault.take();
        List<WebElement> cells = browser.all("#answer table input[name]");
        cells.get(cells.size() - 1).sendKeys("7");
        HttpResponse<String> refused = plain.submit(node, 22);
        assertThat(refused.statusCode()).isEqualTo(503);
        Document page = Jsoup.parse(refused.body());
        assertThat(page.expectFirst("h1").text()).isEqualTo("Not saved");
        assertThat(String.join("", page.select(".kept input").eachAttr("value")))
                .matches("0+22");
        await().atMost(ServerProcess.TIMEOUT).until(() -> browser.text().contains("Not saved"));
        await().atMost(ServerProcess.TIMEOUT).until(() -> SampleExam.health(node) == 503);

        repair.take();
        await().atMost(ServerProcess.TIMEOUT).until(() -> SampleExam.health(node) == 200);
        await().atMost(ServerProcess.TIMEOUT).until(() -> browser.text().contains("Draft saved"));
        assertThat(typist.open(node).shown()).isEqualTo(7);
        assertThat(plain.submit(node, 22).statusCode()).isEqualTo(302);
        browser.assertNoErrors().driver().get("about:blank");
        return plain;
    }
}
