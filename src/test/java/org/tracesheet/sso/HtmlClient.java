package org.tracesheet.sso;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** Follows links, forms and redirects with its own cookies, as a browser without scripts would, but far quicker. */
final class HtmlClient {
    private final Connection session = Jsoup.newSession().ignoreHttpErrors(true).header("Accept", "text/html");
    private final String server;
    private Document page;

    HtmlClient(int port) {
        server = "http://127.0.0.1:" + port;
    }

    HtmlClient open(String path) {
        return load(session.newRequest(server + path));
    }

    HtmlClient type(String name, String value) {
        page.expectFirst("[name=" + name + "]").val(value);
        return this;
    }

    /** Presses the button with exactly these words, or else follows such a link. */
    HtmlClient click(String words) {
        Element target = Stream.of("button", "a")
                .flatMap(tag -> page.select(tag).stream())
                .filter(element -> element.text().equals(words))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No “" + words + "” in: " + text()));
        return load(
                target.closest("form") instanceof FormElement form && target.nameIs("button")
                        ? form.submit()
                        : session.newRequest(target.absUrl("href")));
    }

    HtmlClient sees(String words) {
        assertThat(text()).contains(words);
        return this;
    }

    String text() {
        return page.body().text();
    }

    String url() {
        return page.location();
    }

    private HtmlClient load(Connection request) {
        try {
            page = request.execute().parse();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
