package org.tracesheet.lti.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.tracesheet.lti.LmsException;
import org.tracesheet.lti.LmsJson;
import tools.jackson.databind.JsonNode;

/** Calls an LMS: with a time limit, a limit on the reply, and no redirects. */
@Component
public class LmsClient {
    public static final int MOST_BYTES = 8_000_000;
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final Pattern NEXT = Pattern.compile("<([^<>]*)>[^<]*?;\\s*rel=\"?next\\b");

    /** A successful reply, with the address of its next page if it has one. */
    record LmsResponse(String body, Optional<String> next) {
        JsonNode json() {
            return LmsJson.read(body);
        }
    }

    private final Supplier<HttpClient> client = SingletonSupplier.of(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(PATIENCE)
            .build());

    static HttpRequest.Builder get(URI address, String type) {
        return HttpRequest.newBuilder(address).header("Accept", type);
    }

    public static HttpRequest.Builder post(URI address, String type, String body) {
        return get(address, "application/json, */*")
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    static HttpRequest.Builder bearing(String token, HttpRequest.Builder request) {
        if (!token.matches("[!-~]*")) {
            throw new LmsException("lti.lms.unreadable", "");
        }
        return token.isEmpty() ? request : request.setHeader("Authorization", "Bearer " + token);
    }

    LmsResponse send(HttpRequest.Builder builder) {
        HttpRequest request = builder.setHeader("User-Agent", "Tracesheet").build();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Future<HttpResponse<Void>> call = client.get()
                .sendAsync(
                        request,
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes -> {
                            body.writeBytes(bytes);
                            if (body.size() > MOST_BYTES) {
                                throw new IllegalStateException("The reply is too long");
                            }
                        })));
        try {
            HttpResponse<Void> response = call.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            return reply(response, body.toString(UTF_8));
        } catch (ExecutionException | TimeoutException | InterruptedException failure) {
            call.cancel(true);
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            String key = body.size() > MOST_BYTES ? "lti.lms.long" : "lti.lms.away";
            throw new LmsException(key, request.uri().getHost());
        }
    }

    private static LmsResponse reply(HttpResponse<Void> response, String body) {
        int status = response.statusCode();
        if (status / 100 != 2) {
            String said = body.stripLeading().startsWith("<") ? "" : body;
            throw new LmsException("lti.lms.answered", LmsJson.line(status + " " + said), status);
        }
        Matcher next = NEXT.matcher(String.join(",", response.headers().allValues("Link")));
        return new LmsResponse(body, next.find() ? Optional.of(next.group(1)) : Optional.empty());
    }
}
