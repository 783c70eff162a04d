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
import org.tracesheet.textfile.CsvFormulas;
import org.tracesheet.textfile.ExcelCsv;

/** A student, and the sign-in link that has just been made for them, if one has. */
@JsonTypeName("Slip")
public record IssuedLink(
        @JsonIgnore long seat,
        @Nullable String id,
        String name,
        @Nullable String email,
        @JsonProperty("sign-in-link") @Nullable String link) {

    public static IssuedLink of(Enrolment seat, @Nullable String link) {
        return new IssuedLink(seat.id(), seat.rosterId(), seat.name(), seat.email(), link);
    }

    /** The link with its secret cut into fours, for someone who has to type it from paper. */
    public List<String> pieces() {
        return link == null ? List.of() : List.of(link.split("(?=(\\w{4})+$)"));
    }

    static byte[] csv(List<IssuedLink> slips) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CSVPrinter csv = ExcelCsv.open(bytes, CSVFormat.DEFAULT)) {
            csv.printRecord("id", "name", "email", "sign-in-link");
            for (IssuedLink issued : slips) {
                csv.printRecord(Stream.of(issued.id, issued.name, issued.email, issued.link)
                        .map(cell -> cell == null ? "" : CsvFormulas.asText(cell))
                        .toList());
            }
        }
        return bytes.toByteArray();
    }
}
