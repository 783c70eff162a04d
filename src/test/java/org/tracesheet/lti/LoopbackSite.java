package org.tracesheet.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small web server on this machine. To a browser, {@code localhost} is another site than {@code 127.0.0.1}. */
public abstract class LoopbackSite implements AutoCloseable {
    record Call(String path, Map<String, String> fields, String body, HttpExchange exchange) {
        String field(String name) {
            return fields.getOrDefault(name, "");
        }

        String header(String name) {
            return Objects.toString(exchange.getRequestHeaders().getFirst(name), "");
        }
    }

    static final class Refused extends RuntimeException {
        final int status;

        Refused(int status, String reason) {
            super(reason);
            this.status = status;
        }
    }

    public final String url;
    public final List<String> calls = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    static {
        System.setProperty("sun.net.httpserver.nodelay", "true"); // or each response waits 40 ms for an ACK
    }

    LoopbackSite() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        url = "http://localhost:" + server.getAddress().getPort();
        server.createContext("/", this::serve);
        server.start();
    }

    /** A page or JSON. */
    abstract Object answer(Call call) throws Exception;

    public static void require(boolean holds, int status, String reason) {
        if (!holds) {
            throw new Refused(status, reason);
        }
    }

    static Map<String, String> fields(String encoded) {
        return Stream.of(encoded.split("&"))
                .filter(pair -> pair.contains("="))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        URI uri = exchange.getRequestURI();
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        boolean form = String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"))
                .contains("form-urlencoded");
        calls.add(uri.getPath());
        int status = 200;
        String text;
        try {
            text = answer(new Call(uri.getPath(), fields(uri.getRawQuery() + "&" + (form ? body : "")), body, exchange))
                    .toString();
        } catch (Exception failure) {
            status = failure instanceof Refused refused ? refused.status : 500;
            text = String.valueOf(failure.getMessage());
        }
        exchange.getResponseHeaders()
                .set("Content-Type", text.startsWith("<") ? "text/html; charset=utf-8" : "application/json");
        try (exchange) {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(text.getBytes(UTF_8));
        }
    }
}
