package org.tracesheet.lti;

import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.web.util.HtmlUtils;

/** The pages of the {@link FakeLms}. */
final class FakePages {
    /** Canvas keeps values for a tool in a frame beside the tool's. */
    private static final String STORAGE = """
            <iframe name="forwarding" hidden srcdoc="<script>
            const kept = {};
            addEventListener('message', ({data, origin, source}) => {
              if (data.subject === 'lti.put_data') kept[origin + data.key] = data.value;
              parent.heard.push(data.subject);
              source.postMessage({subject: data.subject + '.response', message_id: data.message_id,
                key: data.key, value: kept[origin + data.key]}, origin);
            });
            </script>"></iframe>
            """;

    private FakePages() {}

    static String course(boolean storage, String framed) {
        return """
                <!DOCTYPE html><title>Sample LMS</title><h1>Sample LMS</h1>
                <script>window.heard = []; addEventListener('message', event => heard.push(event.data.subject));</script>
                %s<iframe id="tool" src="%s" width="98%%" height="560"></iframe>
                """.formatted(storage ? STORAGE : "", HtmlUtils.htmlEscape(framed));
    }

    static String posting(String action, Map<String, String> fields) {
        String inputs = fields.entrySet().stream()
                .map(field -> "<input type=hidden name=%s value=\"%s\">"
                        .formatted(field.getKey(), HtmlUtils.htmlEscape(field.getValue())))
                .collect(Collectors.joining());
        return "<form method=post action=\"%s\">%s</form><script>document.forms[0].submit()</script>"
                .formatted(action, inputs);
    }
}
