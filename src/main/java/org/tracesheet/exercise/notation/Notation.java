package org.tracesheet.exercise.notation;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/**
 * How one type of value is typed by students, printed and written as JSON. {@link Notations} has the usual ones.
 *
 * @param reader reads typed text; throws {@code BadInputException} if it cannot
 * @param writer prints a value so that {@code reader} reads it back
 * @param jsonReader turns a JSON answer into the text that a student would have typed
 * @param help tells the student how to type it
 * @param lengthy whether answers run long enough to want a wide box
 */
public record Notation<T>(
        Function<String, T> reader,
        Function<T, String> writer,
        Function<T, JsonNode> jsonWriter,
        Function<JsonNode, String> jsonReader,
        Text help,
        boolean lengthy) {

    public Notation<T> withHelp(Text instead) {
        return new Notation<>(reader, writer, jsonWriter, jsonReader, instead, lengthy);
    }

    /** The same, for a question whose answers want a wide box. */
    public Notation<T> wide() {
        return new Notation<>(reader, writer, jsonWriter, jsonReader, help, true);
    }

    /** The value typed, unless the text is blank or cannot be read. */
    public Optional<T> tryRead(String text) {
        try {
            return text.isBlank() ? Optional.empty() : Optional.of(reader.apply(text));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /** Why the text cannot be read, if it cannot. */
    public Optional<Text> whyUnreadable(String text) {
        try {
            if (!text.isBlank()) {
                Objects.requireNonNull(reader.apply(text));
            }
            return Optional.empty();
        } catch (BadInputException unreadable) {
            return Optional.of(unreadable.text());
        }
    }
}
