package org.tracesheet.account;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.tracesheet.security.OneTimeLink;
import org.tracesheet.security.Tokens;

/** A person's account. Its email is optional, and it has no password if they sign in by an LMS or single sign-on. */
@Entity
@DynamicUpdate
public class Account {

    /** The id of the account that the holder of {@code TRACESHEET_ADMIN_TOKEN} acts as. */
    public static final long ADMIN_TOKEN_ID = 0;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    private String name;
    private @Nullable String email;
    private @Nullable String passwordHash;
    private int sessionStamp;
    private boolean instructor;
    private boolean administrator;
    private @Nullable String language;

    @SuppressWarnings("UnusedVariable") // read by AccountRepository.lockByLink
    private @Nullable OneTimeLink link;

    protected Account() {}

    public Account(String name, @Nullable String email) {
        this.name = Names.name(name);
        this.email = Names.normaliseIfPresent(Names.email(email));
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** In lower case, and not verified. */
    public @Nullable String email() {
        return email;
    }

    public @Nullable String passwordHash() {
        return passwordHash;
    }

    public boolean hasPassword() {
        return passwordHash != null;
    }

    /** The tag of the language that the person has chosen. */
    public @Nullable String language() {
        return language;
    }

    public boolean isTeacher() {
        return instructor;
    }

    public boolean isAdmin() {
        return administrator;
    }

    public void makeTeacher() {
        instructor = true;
    }

    public void makeAdmin() {
        instructor = true;
        administrator = true;
    }

    /** Removes the password, voids any password link, and ends every session. */
    public void lockOut() {
        passwordHash = null;
        link = null;
        sessionStamp++;
    }

    public void changePassword(String hash) {
        lockOut();
        passwordHash = hash;
    }

    /** Returns the path of a new link that sets this account's password. It replaces any earlier link. */
    public String issueLink(Instant now) {
        String token = Tokens.random();
        link = OneTimeLink.of(token, now);
        return "/password/" + token;
    }

    SignedIn signedIn() {
        return new SignedIn(id, sessionStamp);
    }
}
