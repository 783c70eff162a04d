package org.tracesheet.account;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.tracesheet.security.OneTimeLink;
import org.tracesheet.security.Tokens;

/** A person's way in. It may lack an email, and it lacks a password when they come by an LMS or single sign-on. */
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

    @Embedded
    @SuppressWarnings("UnusedVariable") // read by the query in Accounts.lockByLink
    private @Nullable OneTimeLink link;

    protected Account() {}

    public Account(String name, @Nullable String email) {
        this.name = Names.name(name);
        String address = Names.email(email);
        this.email = address == null ? null : Names.normalise(address);
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** In lower case. Nobody has checked that it is theirs. */
    public @Nullable String email() {
        return email;
    }

    public boolean hasPassword() {
        return passwordHash != null;
    }

    public boolean isTeacher() {
        return instructor;
    }

    public boolean isAdmin() {
        return administrator;
    }

    public Viewer asViewer() {
        return new Viewer(id, name, instructor, administrator);
    }

    public void makeTeacher() {
        instructor = true;
    }

    public void makeAdmin() {
        instructor = true;
        administrator = true;
    }

    /** Removes the password, voids any link to choose one, and ends every session. */
    public void lockOut() {
        passwordHash = null;
        link = null;
        sessionStamp++;
    }

    public void changePassword(String hash) {
        lockOut();
        passwordHash = hash;
    }

    public @Nullable String passwordHash() {
        return passwordHash;
    }

    SignedIn signedIn() {
        return new SignedIn(id, sessionStamp);
    }

    public @Nullable String language() {
        return language;
    }

    /** The path of a new link to choose this account's password. Any earlier link is void. */
    public String issueLink(Instant now) {
        String token = Tokens.random();
        link = OneTimeLink.of(token, now);
        return "/password/" + token;
    }
}
