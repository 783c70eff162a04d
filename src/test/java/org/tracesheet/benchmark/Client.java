package org.tracesheet.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * One browser's connection and cookies. The JDK's own client would take too much of the cores that the server needs.
 */
final class Client implements AutoCloseable {

    static final String FORM = "application/x-www-form-urlencoded";

    /** Well short of the minute after which Tomcat hangs up. */
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(30);

    /** {@code bytes} is the size of the body as it travelled. */
    record Reply(int status, String location, String body, int bytes) {

        Reply expect(int wanted) {
            if (status != wanted) {
                throw new AssertionError("Status " + status + ", not " + wanted + ": " + location + body);
            }
            return this;
        }

        Reply showing(String text) {
            if (!expect(200).body.contains(text)) {
                throw new AssertionError("No " + text + " in " + body);
            }
            return this;
        }
    }

    private final int port;
    private final String headers;
    private final Map<String, String> cookies = new HashMap<>();
    private Socket socket;
    private InputStream in;
    private long used;

    Client(int port, String... headers) {
        this.port = port;
        this.headers = Stream.of(headers).map(line -> line + "\r\n").collect(Collectors.joining());
    }

    Reply get(String path) {
        return send("GET", path, FORM, "");
    }

    Reply post(String path, String form) {
        return send("POST", path, FORM, form);
    }

    /** The page that a form leads on to. */
    Reply follow(Reply redirect) {
        return get(redirect.expect(302).location().replaceFirst("^http://[^/]+", ""));
    }

    Reply send(String method, String path, String type, String body) {
        String request = method + " " + path + " HTTP/1.1\r\nHost: 127.0.0.1:" + port + "\r\n" + headers
                + (cookies.isEmpty() ? "" : "Cookie: " + String.join("; ", cookies.values()) + "\r\n")
                + (method.equals("GET")
                        ? ""
                        : "Content-Type: " + type + "\r\nContent-Length: " + body.getBytes(UTF_8).length + "\r\n")
                + "\r\n" + body;
        try {
            if (socket == null || System.nanoTime() - used > IDLE_NANOS) {
                connect();
            }
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return read();
        } catch (IOException failure) {
            throw new UncheckedIOException(method + " " + path, failure);
        } finally {
            used = System.nanoTime();
        }
    }

    @Override
    public void close() throws IOException {
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }

    private void connect() throws IOException {
        close();
        socket = new Socket("127.0.0.1", port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(120_000);
        in = new BufferedInputStream(socket.getInputStream());
    }

    private Reply read() throws IOException {
        int status = Integer.parseInt(line().substring(9, 12));
        Map<String, String> head = new HashMap<>();
        for (String line = line(); !line.isEmpty(); line = line()) {
            String name = line.substring(0, line.indexOf(':')).toLowerCase(Locale.ROOT);
            String value = line.substring(name.length() + 1).strip();
            head.put(name, value);
            if (name.equals("set-cookie")) {
                cookies.put(value.split("=")[0], value.split(";")[0]);
            }
        }
        byte[] sent = head.containsKey("transfer-encoding")
                ? chunks()
                : in.readNBytes(Integer.parseInt(head.getOrDefault("content-length", "0")));
        if ("close".equals(head.get("connection"))) {
            close();
        }
        byte[] body = head.containsKey("content-encoding") ? unzip(sent) : sent;
        return new Reply(status, head.getOrDefault("location", ""), new String(body, UTF_8), sent.length);
    }

    private byte[] chunks() throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        int size;
        do {
            size = Integer.parseInt(line(), 16);
            whole.write(in.readNBytes(size));
            line();
        } while (size > 0);
        return whole.toByteArray();
    }

    private static byte[] unzip(byte[] zipped) throws IOException {
        try (InputStream plain = new GZIPInputStream(new ByteArrayInputStream(zipped), zipped.length)) {
            return plain.readAllBytes();
        }
    }

    private String line() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream(64);
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The server hung up.");
            }
            line.write(next);
        }
        return line.toString(ISO_8859_1).strip();
    }
}
