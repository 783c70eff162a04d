package org.tracesheet.storage;

import java.nio.file.Path;
import java.time.Duration;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;
import org.springframework.core.env.Environment;
import org.tracesheet.language.BadInput;

/**
 * Where the data is: in the PostgreSQL database that {@code url} names, or else in an H2 file in the folder.
 *
 * @param folder also takes the backups that are made before an upgrade
 */
public record Location(Path folder, String url, String user, String password) {

    public Location {
        folder = folder.toAbsolutePath().normalize();
    }

    public static Location of(Environment settings) {
        return new Location(
                Path.of(settings.getRequiredProperty("tracesheet.data")),
                settings.getProperty("spring.datasource.url", "").strip(),
                settings.getProperty("spring.datasource.username", ""),
                settings.getProperty("spring.datasource.password", ""));
    }

    static Location h2(Path folder) {
        return new Location(folder, "", "", "");
    }

    boolean isH2() {
        return url.isEmpty();
    }

    Path h2File() {
        return folder.resolve("tracesheet.mv.db");
    }

    /** Holds the lock and the socket. Only its owner may enter it. */
    Path runFolder() {
        return folder.resolve("run");
    }

    DataSource postgres(Duration patience) {
        PGSimpleDataSource server = new PGSimpleDataSource();
        server.setSocketTimeout((int) patience.toSeconds());
        server.setTcpKeepAlive(true);
        server.setLogServerErrorDetail(false); // it would quote rows
        try {
            server.setURL(url);
        } catch (IllegalArgumentException invalid) {
            throw new BadInput("storage.bad-url");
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
