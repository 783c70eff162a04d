package org.tracesheet.admin;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An account with all its seats, or one seat that has no account.
 *
 * @param id such as {@code account-7} or {@code seat-12}
 */
record Person(
        String id,
        @JsonIgnore @Nullable Long accountId,
        String name,
        @Nullable String email,
        List<PersonSeat> seats) {

    @JsonTypeName("Seat")
    record PersonSeat(
            long id,
            String course,
            String role,
            @JsonProperty("student-id") @Nullable String rosterId) {}

    List<Long> seatIds() {
        return seats.stream().map(PersonSeat::id).toList();
    }
}
