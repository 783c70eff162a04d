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

/** The HTTP client for every call to an LMS. It limits the time and the size of a response, and follows no redirect. */
@Component
public class LmsClient {
    public static final int MAX_RESPONSE_BYTES = 8_000_000;
    private static final Duration TIMEOUT = Duration.ofSeconds(15);
    private static final Pattern NEXT_LINK = Pattern.compile("<([^<>]*)>[^<]*?;\\s*rel=\"?next\\b");

    /** A 2xx response, with the URL of its next page if its Link header names one. */
    record LmsResponse(String body, Optional<String> next) {
        JsonNode json() {
            return LmsJson.read(body);
        }
    }

    private final Supplier<HttpClient> client = SingletonSupplier.of(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(TIMEOUT)
            .build());

    static HttpRequest.Builder get(URI url, String type) {
        return HttpRequest.newBuilder(url).header("Accept", type);
    }

    public static HttpRequest.Builder post(URI url, String type, String body) {
        return get(url, "application/json, */*")
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    /** Sends with a bearer token, unless that is empty. */
    LmsResponse send(HttpRequest.Builder request, String token) {
        if (!token.matches("[!-~]*")) {
            throw LmsException.unreadable();
        }
        return send(token.isEmpty() ? request : request.setHeader("Authorization", "Bearer " + token));
    }

    LmsResponse send(HttpRequest.Builder builder) {
        HttpRequest request = builder.setHeader("User-Agent", "Tracesheet").build();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        var limited = HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> {
            part.ifPresent(body::writeBytes);
            if (body.size() > MAX_RESPONSE_BYTES) {
                throw new IllegalStateException("The response is too long");
            }
        });
        Future<HttpResponse<Void>> call = client.get().sendAsync(request, limited);
        try {
            HttpResponse<Void> response = call.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
            return toResponse(response, body.toString(UTF_8));
        } catch (ExecutionException | TimeoutException | InterruptedException failure) {
            call.cancel(true);
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            String key = body.size() > MAX_RESPONSE_BYTES ? "lti.lms.long" : "lti.lms.away";
            throw new LmsException(key, request.uri().getHost());
        }
    }

    private static LmsResponse toResponse(HttpResponse<Void> response, String body) {
        int status = response.statusCode();
        if (status / 100 != 2) {
            String detail = body.stripLeading().startsWith("<") ? "" : body;
            throw new LmsException("lti.lms.answered", LmsJson.line(status + " " + detail), status);
        }
        Matcher next = NEXT_LINK.matcher(String.join(",", response.headers().allValues("Link")));
        return new LmsResponse(body, next.find() ? Optional.of(next.group(1)) : Optional.empty());
    }
}
