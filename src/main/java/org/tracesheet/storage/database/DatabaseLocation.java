package org.tracesheet.storage.database;

import java.nio.file.Path;
import java.time.Duration;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;
import org.springframework.core.env.Environment;
import org.tracesheet.language.BadInputException;
import org.tracesheet.storage.h2.H2File;

/**
 * Where the data is: in the PostgreSQL database that {@code url} names, or else in an H2 file in the folder.
 *
 * @param folder also takes the backups that are made before an upgrade
 */
public record DatabaseLocation(Path folder, String url, String user, String password) {

    public DatabaseLocation {
        folder = folder.toAbsolutePath().normalize();
    }

    public static DatabaseLocation of(Environment settings) {
        return new DatabaseLocation(
                Path.of(settings.getRequiredProperty("tracesheet.data")),
                settings.getProperty("spring.datasource.url", "").strip(),
                settings.getProperty("spring.datasource.username", ""),
                settings.getProperty("spring.datasource.password", ""));
    }

    public static DatabaseLocation h2(Path folder) {
        return new DatabaseLocation(folder, "", "", "");
    }

    public boolean isH2() {
        return url.isEmpty();
    }

    public Path h2File() {
        return H2File.fileIn(folder);
    }

    public DataSource postgres(Duration socketTimeout) {
        PGSimpleDataSource server = new PGSimpleDataSource();
        server.setSocketTimeout((int) socketTimeout.toSeconds());
        server.setTcpKeepAlive(true);
        server.setLogServerErrorDetail(false); // it would quote rows
        try {
            server.setURL(url);
        } catch (IllegalArgumentException invalid) {
            throw new BadInputException("storage.bad-url");
        }
        if (!user.isEmpty()) {
            server.setUser(user);
        }
        if (!password.isEmpty()) {
            server.setPassword(password);
        }
        return server;
    }

    /** Leaves out whatever could hold a password. */
    @Override
    public String toString() {
        return isH2() ? folder.toString() : url.replaceFirst("\\?.*", "");
    }
}
