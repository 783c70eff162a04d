package org.tracesheet.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How often some work gets done when each of a few clients repeats it without a pause. */
final class Rate {

    static final int CLIENTS = 16;

    private final Server server;
    private final List<Runnable> clients;
    private final AtomicLong total = new AtomicLong();
    private long done;
    private long nanos;
    private Duration processor = Duration.ZERO;

    Rate(Server server, IntFunction<Runnable> client) {
        this.server = server;
        this.clients = IntStream.range(0, CLIENTS).mapToObj(client).toList();
    }

    /** Warms both up, then measures them by turns, so that a change in the machine's mood meets both. */
    static String compare(Rate work, Rate baseline, int warmUpSeconds) {
        baseline.run(5);
        work.run(warmUpSeconds);
        baseline.run(3);
        for (int turn = 0; turn < 3; turn++) {
            work.measure(4);
            baseline.measure(2);
        }
        return "%s against %s: ratio %.2f".formatted(work, baseline, work.perSecond() / baseline.perSecond());
    }

    /** With the warm-up. */
    long total() {
        return total.get();
    }

    @Override
    public String toString() {
        return "%.0f a second (%d µs of the server's processor time each)"
                .formatted(perSecond(), processor.toNanos() / 1000 / done);
    }

    private double perSecond() {
        return done * 1e9 / nanos;
    }

    private void measure(int seconds) {
        done -= total.get();
        processor = processor.minus(server.processorTime());
        nanos -= System.nanoTime();
        run(seconds);
        nanos += System.nanoTime();
        processor = processor.plus(server.processorTime());
        done += total.get();
    }

    private void run(int seconds) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        clients.stream()
                .map(client -> CompletableFuture.runAsync(
                        () -> {
                            while (System.nanoTime() < end) {
                                client.run();
                                total.incrementAndGet();
                            }
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }
}
