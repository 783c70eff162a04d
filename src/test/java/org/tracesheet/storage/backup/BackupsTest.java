package org.tracesheet.storage.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.language.BadInputException;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;
import org.tracesheet.storage.h2.H2File;

class BackupsTest extends BackupsContract {

    BackupsTest() {
        super(DatabaseEngine.H2);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void onlyTheOwnerCanReadTheDataTheSocketOrABackup() throws Exception {
        DatabaseLocation live = DatabaseLocation.h2(folder.resolve("new"));
        try (Database serving = DatabaseEngine.serve(live)) {
            Backups.save(serving.location(), backup());
        }
        for (Path path : List.of(backup(), live.folder(), live.h2File(), H2File.runFolderIn(live.folder()))) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                    .endsWith("------");
        }
    }

    @Test
    void aBackupReplacesAnEarlierOneAndNothingElse() throws Exception {
        DatabaseLocation live = backedUp(DatabaseEngine.H2);
        assertThat(Backups.save(live, backup())).isEqualTo(1);
        Path notes = Files.writeString(folder.resolve("notes.txt"), "keep me");

        assertThatThrownBy(() -> Backups.save(live, notes)).hasMessageContaining("is not a backup");
        assertThatThrownBy(() -> Backups.save(live, live.h2File())).hasMessageContaining("is not a backup");
        assertThatThrownBy(() -> Backups.save(DatabaseLocation.h2(folder.resolve("typo")), backup()))
                .hasMessageContaining("no database in");

        assertThat(notes).hasContent("keep me");
        assertThat(BackupReader.check(backup())).isEqualTo(1);
        assertThat(folder.toFile().list()).noneMatch(name -> name.equals("typo") || name.endsWith(".unfinished"));
    }

    @Test
    void aFileThatIsCutShortOrChangedIsRefusedBeforeAnythingIsMade() throws Exception {
        backedUp(DatabaseEngine.H2);
        // With no date in it, the same bytes are spoilt in each run.
        byte[] whole = Files.readAllBytes(edited("\"made\":\"[^\"]+", "\"made\":\""));
        DatabaseLocation target = DatabaseLocation.h2(folder.resolve("target"));
        // Past gzip's own header, whose date and system nothing checks, and short of the last byte's padding bits.
        for (int at = 10; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] = (byte) ~changed[at];
            for (byte[] spoilt : List.of(Arrays.copyOf(whole, at), changed)) {
                Files.write(backup(), spoilt);
                assertThatThrownBy(() -> Backups.restore(backup(), target), "byte %d", at)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageMatching(".* is (damaged or cut short|not a Tracesheet backup).*");
            }
        }
        assertThat(target.folder()).doesNotExist();
    }

    @Test
    void aNewerFormatIsBelievedOnlyOfAFileThatIsWhole() throws Exception {
        backedUp(DatabaseEngine.H2);
        Path newer = edited("backup\":1", "backup\":2");
        assertThatThrownBy(() -> BackupReader.check(newer)).hasMessageContaining("newer Tracesheet");

        byte[] whole = Files.readAllBytes(newer);
        Files.write(newer, Arrays.copyOf(whole, whole.length - 1));
        assertThatThrownBy(() -> BackupReader.check(newer)).hasMessageContaining("damaged");
    }
}
