package org.tracesheet.benchmark;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Has people act at set times, however slow the server is. A wait is counted from when the action was due, so a server
 * that falls behind cannot hide it by holding up the next request.
 */
final class Timetable {

    record Action(String name, double second, Runnable work) {}

    /** In milliseconds. */
    record Waits(List<Long> sorted) {

        double percentile(int percent) {
            return sorted.get((sorted.size() * percent + 99) / 100 - 1) / 1e6;
        }

        @Override
        public String toString() {
            return "%d times, median %.1f ms, p99 %.0f ms, longest %.0f ms"
                    .formatted(sorted.size(), percentile(50), percentile(99), percentile(100));
        }
    }

    private final Map<String, Queue<Long>> waits = new ConcurrentHashMap<>();

    /** Runs each person's actions in their order. The first wrong reply fails the run. */
    Timetable(List<List<Action>> people) {
        ExecutorService threads = Executors.newCachedThreadPool();
        long start = System.nanoTime();
        try {
            people.stream()
                    .map(actions -> play(actions, start, threads))
                    .toList()
                    .forEach(CompletableFuture::join);
        } finally {
            threads.shutdownNow();
        }
    }

    Waits of(String name) {
        return new Waits(waits.get(name).stream().sorted().toList());
    }

    Waits ofAll() {
        return new Waits(waits.values().stream().flatMap(Queue::stream).sorted().toList());
    }

    private CompletableFuture<Void> play(List<Action> actions, long start, ExecutorService threads) {
        CompletableFuture<Void> done = CompletableFuture.completedFuture(null);
        for (Action action : actions) {
            long due = start + (long) (action.second() * 1e9);
            Runnable timed = () -> {
                action.work().run();
                waits.computeIfAbsent(action.name(), name -> new ConcurrentLinkedQueue<>())
                        .add(System.nanoTime() - due);
            };
            done = done.thenCompose(before -> CompletableFuture.runAsync(
                    timed, CompletableFuture.delayedExecutor(due - System.nanoTime(), TimeUnit.NANOSECONDS, threads)));
        }
        return done;
    }
}
