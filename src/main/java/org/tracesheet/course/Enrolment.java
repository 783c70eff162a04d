package org.tracesheet.course;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.tracesheet.account.Names;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.security.OneTimeLink;
import org.tracesheet.security.Tokens;

/**
 * A seat in a course. Work belongs to the seat, and the seat to whichever account has claimed it, if any. So all that
 * an instructor can hand out or take back is a seat in their own course, never an account.
 */
@Entity
@DynamicUpdate
public class Enrolment {

    private static final BigDecimal MAX_EXTRA_TIME = BigDecimal.TEN;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    private long courseId;
    private @Nullable Long accountId;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String rosterId;
    private String name;
    private @Nullable String email;

    @SuppressWarnings("UnusedVariable") // the normalised rosterId, read by queries
    private @Nullable String idKey;

    @SuppressWarnings("UnusedVariable") // the normalised email, read by queries
    private @Nullable String emailKey;

    private String sections = "";
    private BigDecimal extraTime = BigDecimal.ONE;
    private boolean dropped;
    private boolean selfEnrolled;
    private @Nullable OneTimeLink link;

    protected Enrolment() {}

    public Enrolment(long courseId, Role role, @Nullable String rosterId, String name, @Nullable String email) {
        this.courseId = courseId;
        this.role = role;
        setIdentity(rosterId, name, email);
    }

    public long id() {
        return id;
    }

    public long courseId() {
        return courseId;
    }

    /** Null until someone has claimed the seat. */
    public @Nullable Long accountId() {
        return accountId;
    }

    public Role role() {
        return role;
    }

    /** The school's own id for the student; unique in the course. */
    public @Nullable String rosterId() {
        return rosterId;
    }

    public String name() {
        return name;
    }

    public @Nullable String email() {
        return email;
    }

    public List<String> sections() {
        return sections.lines().toList();
    }

    /** The factor by which time limits are multiplied. */
    public BigDecimal extraTime() {
        return extraTime;
    }

    public boolean isDropped() {
        return dropped;
    }

    public boolean isClaimed() {
        return accountId != null;
    }

    /** Whether they came by the join link, and so typed their name, id and email themselves. */
    public boolean isSelfEnrolled() {
        return selfEnrolled;
    }

    public boolean hasLink(Instant now) {
        return link != null && link.linkExpires().isAfter(now);
    }

    /** Sets how this course knows the person. They can sign in with the id or the email. */
    public final void setIdentity(@Nullable String rosterId, String name, @Nullable String email) {
        this.rosterId = Names.optional(rosterId, Text.of("course.roster-id"));
        this.name = Names.name(name);
        this.email = Names.email(email);
        idKey = Names.normaliseIfPresent(this.rosterId);
        emailKey = Names.normaliseIfPresent(this.email);
    }

    public void setSections(Collection<String> sections) {
        this.sections = sections.stream()
                .map(section -> Names.optional(section, Text.of("course.section")))
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .collect(joining("\n"));
    }

    public void setExtraTime(BigDecimal factor) {
        if (factor.compareTo(BigDecimal.ONE) < 0
                || factor.compareTo(MAX_EXTRA_TIME) > 0
                || factor.stripTrailingZeros().scale() > 2) {
            throw new BadInputException("course.extra-time.bad", MAX_EXTRA_TIME);
        }
        extraTime = factor;
    }

    public void changeRole(Role role) {
        if (this.role != role) {
            link = null; // it was issued for the old role
        }
        this.role = role;
    }

    public void markSelfEnrolled() {
        selfEnrolled = true;
    }

    /** Shuts the person out of the course and keeps their work. */
    public void drop() {
        dropped = true;
        link = null;
    }

    public void restore() {
        dropped = false;
    }

    /** Drops the seat and frees its account and logins, so that the same person can be invited again. */
    public void vacate() {
        drop();
        accountId = null;
        setIdentity(null, name, null);
    }

    /**
     * Returns the path of a new one-time link that gives this seat to whoever uses it. It replaces any earlier link.
     */
    public String issueLink(Instant now) {
        if (dropped || (isClaimed() && role != Role.STUDENT)) {
            throw new BadInputException(dropped ? "course.link.dropped" : "course.link.staff", name);
        }
        String token = Tokens.random();
        link = OneTimeLink.of(token, now);
        return "/welcome/" + token;
    }

    public void voidLink() {
        link = null;
    }

    void assignTo(long accountId) {
        this.accountId = accountId;
        link = null;
    }
}
