package org.tracesheet.storage.h2;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets an H2 checkpoint run between statements, so that it never saves half of one.
 *
 * <p>Unlike a read-write lock, it lets new changes begin while a checkpoint waits. A running change may be waiting for
 * a row lock that only another commit can release, so holding that commit back would deadlock.
 */
final class CheckpointLock {

    private final Lock lock = new ReentrantLock();
    private final Condition noChanges = lock.newCondition();
    private final Condition checkpointDone = lock.newCondition();
    private int runningChanges;
    private boolean checkpointWaiting;

    void beginChange() {
        lock.lock();
        try {
            while (checkpointWaiting && runningChanges == 0) {
                checkpointDone.awaitUninterruptibly();
            }
            runningChanges++;
        } finally {
            lock.unlock();
        }
    }

    void endChange() {
        lock.lock();
        try {
            if (--runningChanges == 0) {
                noChanges.signal();
            }
        } finally {
            lock.unlock();
        }
    }

    /** For a change that can wait: returns once no checkpoint is waiting. */
    void awaitCheckpoint() {
        lock.lock();
        try {
            while (checkpointWaiting) {
                checkpointDone.awaitUninterruptibly();
            }
        } finally {
            lock.unlock();
        }
    }

    /** Runs the work as soon as no change is running. Only one thread may call this at a time. */
    void runCheckpoint(Runnable work) {
        lock.lock();
        try {
            checkpointWaiting = true;
            while (runningChanges > 0) {
                noChanges.awaitUninterruptibly();
            }
            work.run();
        } finally {
            checkpointWaiting = false;
            checkpointDone.signalAll();
            lock.unlock();
        }
    }
}
