package org.tracesheet.storage;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;

/** Reports up only while a write reaches the disk, since a database with a full disk still answers queries. */
@Component
class DatabaseHealthIndicator implements HealthIndicator {

    /** Anyone may call the health endpoint, so a result is cached for this long. */
    private static final long CACHE_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** The probe's small write may fit in the H2 file's free pages when a student's answer would not. */
    private static final long MIN_FREE_BYTES = 10 << 20;

    private final ServerSecretRepository secrets;
    private final DatabaseLocation location;
    private final AtomicBoolean probing = new AtomicBoolean();
    private volatile long probed = System.nanoTime() - CACHE_NANOS;
    private volatile boolean up = true;

    DatabaseHealthIndicator(ServerSecretRepository secrets, Database database) {
        this.secrets = secrets;
        this.location = database.location();
    }

    @Override
    public Health health() {
        if (System.nanoTime() - probed >= CACHE_NANOS && probing.compareAndSet(false, true)) {
            try {
                up = hasRoom() && secrets.probeWrite();
                probed = System.nanoTime();
            } finally {
                probing.set(false);
            }
        }
        return (up ? Health.up() : Health.down()).build();
    }

    private boolean hasRoom() {
        return !location.isH2() || location.folder().toFile().getUsableSpace() >= MIN_FREE_BYTES;
    }
}
