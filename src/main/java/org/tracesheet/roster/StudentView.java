package org.tracesheet.roster;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.account.Names;
import org.tracesheet.course.Enrolment;

/**
 * A student as staff see them, on the page and in the API.
 *
 * @param seat the id of their enrolment, which stands for them in URLs
 * @param status {@code dropped}, {@code signed-in}, {@code invited} (has a link that works) or {@code no-link}
 */
record StudentView(
        long seat,
        @Nullable String id,
        String name,
        @Nullable String email,
        List<String> sections,
        @JsonProperty("extra-time") BigDecimal extraTime,
        String status,
        @JsonProperty("self-enrolled") boolean selfEnrolled) {

    static StudentView of(Enrolment seat, Instant now) {
        BigDecimal factor = new BigDecimal(seat.extraTime().stripTrailingZeros().toPlainString());
        String link = seat.hasLink(now) ? "invited" : "no-link";
        String status = seat.isDropped() ? "dropped" : seat.isClaimed() ? "signed-in" : link;
        return new StudentView(
                seat.id(),
                seat.rosterId(),
                seat.name(),
                seat.email(),
                seat.sections(),
                factor,
                status,
                seat.isSelfEnrolled());
    }

    public boolean dropped() {
        return status.equals("dropped");
    }

    boolean yetToSignIn() {
        return !dropped() && !status.equals("signed-in");
    }

    boolean matches(String search) {
        String wanted = Names.normalise(search);
        return Stream.concat(Stream.of(id, name, email), sections.stream())
                .anyMatch(value -> value != null && Names.normalise(value).contains(wanted));
    }
}
