package org.tracesheet.roster.link;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.Enrolment;
import org.tracesheet.textfile.ExcelCsv;

/** A student with the sign-in link that has just been issued to them; the link is null if none was. */
@JsonTypeName("Slip")
public record IssuedLink(
        @JsonIgnore long seat,
        @Nullable String id,
        String name,
        @Nullable String email,
        @JsonProperty("sign-in-link") @Nullable String link) {

    static IssuedLink of(Enrolment seat, @Nullable String link) {
        return new IssuedLink(seat.id(), seat.rosterId(), seat.name(), seat.email(), link);
    }

    /** The link with its secret split into groups of four, to make it easier to type from paper. */
    public List<String> pieces() {
        return link == null ? List.of() : List.of(link.split("(?=(\\w{4})+$)"));
    }

    static byte[] csv(List<IssuedLink> links) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CSVPrinter csv = ExcelCsv.open(bytes, CSVFormat.DEFAULT)) {
            csv.printRecord("id", "name", "email", "sign-in-link");
            for (IssuedLink issued : links) {
                csv.printRecord(Stream.of(issued.id, issued.name, issued.email, issued.link)
                        .map(cell -> cell == null ? "" : ExcelCsv.asText(cell))
                        .toList());
            }
        }
        return bytes.toByteArray();
    }
}
