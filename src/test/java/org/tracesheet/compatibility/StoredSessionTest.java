package org.tracesheet.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.springframework.security.core.context.SecurityContext;
import org.tracesheet.account.SignedIn;

/** On PostgreSQL a sign-in is stored as a serialised Java object, so renaming its class would sign everyone out. */
class StoredSessionTest {

    @Test
    void aSignInStoredByTheReleaseIsStillRead() throws Exception {
        Path stored = Path.of("src/test/resources/released/security-context.ser");
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(stored))) {
            SecurityContext context = (SecurityContext) in.readObject();
            assertThat(context.getAuthentication().getPrincipal()).isEqualTo(new SignedIn(7, 3));
        }
    }
}
