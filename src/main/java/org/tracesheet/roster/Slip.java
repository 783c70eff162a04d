package org.tracesheet.roster;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.Enrolment;
import org.tracesheet.roster.file.ExcelCsv;
import org.tracesheet.roster.file.Formulas;

/** A student, and the sign-in link that has just been made for them, if one has. */
record Slip(
        @JsonIgnore long seat,
        @Nullable String id,
        String name,
        @Nullable String email,
        @JsonProperty("sign-in-link") @Nullable String link) {

    static Slip of(Enrolment seat, @Nullable String link) {
        return new Slip(seat.id(), seat.rosterId(), seat.name(), seat.email(), link);
    }

    /** The link with its secret cut into fours, for someone who has to type it from paper. */
    public List<String> pieces() {
        return link == null ? List.of() : List.of(link.split("(?=(\\w{4})+$)"));
    }

    static byte[] csv(List<Slip> slips) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CSVPrinter csv = ExcelCsv.open(bytes, CSVFormat.DEFAULT)) {
            csv.printRecord("id", "name", "email", "sign-in-link");
            for (Slip slip : slips) {
                csv.printRecord(Stream.of(slip.id, slip.name, slip.email, slip.link)
                        .map(cell -> cell == null ? "" : Formulas.asText(cell))
                        .toList());
            }
        }
        return bytes.toByteArray();
    }
}
