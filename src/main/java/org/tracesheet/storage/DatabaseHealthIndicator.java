package org.tracesheet.storage;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;

/** Up only while a write gets to disk: a database with a full disk still answers queries. */
@Component
class DatabaseHealthIndicator implements HealthIndicator {

    /** Anyone may ask, so one probe answers for this long. */
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** A probe may fit in the H2 file's gaps when an answer would not. */
    private static final long LEAST_FREE_BYTES = 10 << 20;

    private final JdbcClient jdbc;
    private final DatabaseLocation location;
    private final AtomicBoolean probing = new AtomicBoolean();
    private volatile long probed = System.nanoTime() - FRESH_NANOS;
    private volatile boolean up = true;

    DatabaseHealthIndicator(JdbcClient jdbc, Database database) {
        this.jdbc = jdbc;
        this.location = database.location();
    }

    @Override
    public Health health() {
        if (System.nanoTime() - probed >= FRESH_NANOS && probing.compareAndSet(false, true)) {
            try {
                up = hasRoom() && takesWrites();
                probed = System.nanoTime();
            } finally {
                probing.set(false);
            }
        }
        return (up ? Health.up() : Health.down()).build();
    }

    private boolean hasRoom() {
        return !location.isH2() || location.folder().toFile().getUsableSpace() >= LEAST_FREE_BYTES;
    }

    private boolean takesWrites() {
        try {
            return jdbc.sql("update server_secret set secret = secret").update() == 1;
        } catch (DataAccessException failure) {
            return false;
        }
    }
}
