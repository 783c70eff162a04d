package org.tracesheet.storage.h2;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Finds one thread a moment at which no other is changing anything. Unlike a read-write lock, it lets changes begin
 * while that thread waits: a change under way may be waiting for a row, which only a commit can let go.
 */
final class CheckpointLock {

    private final Lock lock = new ReentrantLock();
    private final Condition begun = lock.newCondition();
    private final Condition ended = lock.newCondition();
    private int changes;
    private boolean wanted;

    void beginChange() {
        lock.lock();
        try {
            while (wanted && changes == 0) {
                ended.awaitUninterruptibly();
            }
            changes++;
        } finally {
            lock.unlock();
        }
    }

    void endChange() {
        lock.lock();
        try {
            if (--changes == 0) {
                begun.signal();
            }
        } finally {
            lock.unlock();
        }
    }

    /** For a change that can wait: returns once no lull is wanted. */
    void letPass() {
        lock.lock();
        try {
            while (wanted) {
                ended.awaitUninterruptibly();
            }
        } finally {
            lock.unlock();
        }
    }

    /** For one thread at a time. */
    void runInNext(Runnable work) {
        lock.lock();
        try {
            wanted = true;
            while (changes > 0) {
                begun.awaitUninterruptibly();
            }
            work.run();
        } finally {
            wanted = false;
            ended.signalAll();
            lock.unlock();
        }
    }
}
