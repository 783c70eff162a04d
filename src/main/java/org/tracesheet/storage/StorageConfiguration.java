package org.tracesheet.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.tracesheet.language.BadInput;

/** An H2 file in the data folder, unless {@code spring.datasource.url} names another database. */
@Configuration(proxyBeanMethods = false)
class StorageConfiguration {

    // Without RETENTION_TIME=0 the file grows by kilobytes at each commit. H2's trace file would quote answers.
    private static final String H2_SETTINGS =
            ";RETENTION_TIME=0;LOCK_TIMEOUT=10000;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;QUERY_CACHE_SIZE=64";

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(DataSourceProperties settings, @Value("${tracesheet.data}") String folder) {
        String given = settings.getUrl();
        String url = given == null || given.isBlank() ? h2Url(folder) : given;
        HikariDataSource pool = url.startsWith("jdbc:h2:") ? new SyncingDataSource() : new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setUsername(settings.getUsername());
        pool.setPassword(settings.getPassword());
        return pool;
    }

    /** Ticks in milliseconds, so that an instant is the same after a trip through either database. */
    @Bean
    Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }

    private static String h2Url(String folder) {
        Path file = Path.of(folder).toAbsolutePath().normalize().resolve("tracesheet");
        if (file.toString().contains(";")) {
            throw new BadInput("storage.semicolon", folder);
        }
        return "jdbc:h2:file:" + file + H2_SETTINGS;
    }
}
