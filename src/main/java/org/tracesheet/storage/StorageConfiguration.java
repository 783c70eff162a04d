package org.tracesheet.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.ZoneOffset;
import org.flywaydb.core.api.FlywayException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import org.springframework.util.FileSystemUtils;
import org.tracesheet.language.BadInputException;
import org.tracesheet.storage.backup.BackupSocket;
import org.tracesheet.storage.backup.Backups;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;
import org.tracesheet.storage.database.SchemaMigrations;

/**
 * Opens the database and brings its tables up to date. A command that only reads sets {@code tracesheet.read-only}: it
 * then upgrades nothing, and on H2 it gets a copy of its own, so that it can run beside a server.
 */
@Configuration(proxyBeanMethods = false)
public class StorageConfiguration {

    @Bean
    @Lazy(false)
    public Database database(Environment settings) throws IOException {
        DatabaseLocation location = DatabaseLocation.of(settings);
        boolean readOnly = settings.getProperty("tracesheet.read-only", Boolean.class, false);
        Database database = readOnly && location.isH2() ? copyOf(location) : new Database(location);
        try {
            if (readOnly) {
                new SchemaMigrations(database).requireCurrent();
            } else {
                new SchemaMigrations(database).upgrade(version -> Backups.saveBeforeUpgrade(database, version));
            }
        } catch (SQLException | FlywayException | BadInputException failure) {
            database.close();
            throw failure instanceof BadInputException bad
                    ? bad
                    : new BadInputException("storage.failed", Database.causeOf(failure));
        }
        if (location.isH2() && !readOnly) {
            BackupSocket.listen(database);
        }
        return database;
    }

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(Database database) {
        return database.pool();
    }

    /** Ticks in milliseconds, so that an instant is the same after it has been stored in either database. */
    @Bean
    Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }

    private static Database copyOf(DatabaseLocation original) throws IOException {
        DatabaseLocation copy = DatabaseLocation.h2(Files.createTempDirectory("tracesheet-copy"));
        try {
            Path backup = copy.folder().resolve("backup");
            Backups.save(original, backup);
            Backups.restore(backup, copy);
            Database database = new Database(copy);
            database.closeAfter(() -> FileSystemUtils.deleteRecursively(copy.folder()));
            return database;
        } catch (IOException | RuntimeException failure) {
            FileSystemUtils.deleteRecursively(copy.folder());
            throw failure;
        }
    }
}
