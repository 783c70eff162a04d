package org.tracesheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks that page tests lean on must be able to fail. */
class BrowserIT {

    private static HttpServer server;

    private final Browser browser = Browser.at(server.getAddress().getPort());

    @BeforeAll
    static void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        page(
                "/form",
                200,
                "<form action=/refused><p><label>Name <input name=n></label><p><button>Send</button></form>");
        page("/refused", 400, "<p>Refused</p><noscript>No scripts</noscript><p><a href=/grades.csv download>Save</a>");
        page("/grades.csv", 200, "id,total");
        page("/unlabelled", 200, "<input>");
        page("/wide", 200, "<p>" + "w".repeat(60));
        page("/inline", 200, "<script>document.title = 'ran'</script>");
        server.start();
    }

    @AfterAll
    static void stop() {
        server.stop(0);
    }

    @Test
    void fillsAFormInByItsWords(@TempDir Path folder) throws IOException {
        browser.open("/form").assertAccessible().type("Name", "Zoe").click("Send");
        assertThat(browser.driver().getCurrentUrl()).endsWith("/refused?n=Zoe");
        assertThat(browser.text()).contains("Refused").doesNotContain("No scripts");
        assertThat(browser.download("Save", folder)).content().contains("id,total");
        browser.phone().dark().screenshot("browser-test");
        Path picture = Path.of("target", "screenshots", "browser-test.png");
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(360);
    }

    @Test
    void worksWithoutScripts() {
        browser.scripts(false).open("/form").assertAccessible().click("Send");
        assertThat(browser.text()).contains("No scripts");
    }

    @Test
    void failsOnAFieldWithoutALabel() {
        assertThatThrownBy(browser.open("/unlabelled")::assertAccessible).hasMessageContaining("label");
    }

    @Test
    void failsOnAPageThatIsWiderThanAPhone() {
        browser.open("/wide").assertAccessible();
        assertThatThrownBy(browser.phone()::assertAccessible).hasMessageContaining("sideways");
    }

    @Test
    void failsOnABreachOfTheContentSecurityPolicy() {
        assertThatThrownBy(() -> browser.open("/inline")).hasMessageContaining("Content Security Policy");
    }

    private static void page(String path, int status, String body) {
        byte[] html = ("<!doctype html><html lang=en><title>Sample</title><main>" + body + "</main>").getBytes(UTF_8);
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.getResponseHeaders().add("Content-Security-Policy", "default-src 'self'");
            exchange.sendResponseHeaders(status, html.length);
            exchange.getResponseBody().write(html);
            exchange.close();
        });
    }
}
