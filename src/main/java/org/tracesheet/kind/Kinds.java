package org.tracesheet.kind;

import java.util.List;
import java.util.Optional;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.alignment.AlignmentKinds;
import org.tracesheet.kind.automaton.AutomatonKinds;
import org.tracesheet.kind.compression.CompressionKinds;
import org.tracesheet.kind.prefix.PrefixKinds;
import org.tracesheet.kind.search.SearchKinds;
import org.tracesheet.kind.understanding.UnderstandingKinds;
import org.tracesheet.kind.word.WordKinds;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.NameSuggester;
import org.tracesheet.language.Text;

/** Every kind of question, by topic. */
public final class Kinds {

    /** Kinds that are taught together. */
    public record Topic(String name, List<Kind> kinds) {

        public Text title() {
            return Text.of("topic." + name);
        }
    }

    private static final List<Topic> TOPICS = List.of(
            new Topic("word", WordKinds.ALL),
            new Topic("prefix", PrefixKinds.ALL),
            new Topic("automaton", AutomatonKinds.ALL),
            new Topic("search", SearchKinds.ALL),
            new Topic("alignment", AlignmentKinds.ALL),
            new Topic("compression", CompressionKinds.ALL),
            new Topic("understanding", UnderstandingKinds.ALL));

    private static final List<Kind> ALL =
            TOPICS.stream().flatMap(topic -> topic.kinds().stream()).toList();

    private Kinds() {}

    public static List<Topic> topics() {
        return TOPICS;
    }

    public static List<Kind> all() {
        return ALL;
    }

    public static Optional<Kind> find(String name) {
        return ALL.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }

    /** The kind of this name, or else a {@link BadInputException} that offers the nearest. */
    public static Kind named(String name) {
        return find(name).orElseThrow(() -> new BadInputException(unknown(Json.excerpt(name))));
    }

    private static Text unknown(String name) {
        if (name.strip().equalsIgnoreCase("lcs")) {
            return Text.of("kind.lcs");
        }
        return NameSuggester.suggest(name, ALL.stream().map(Kind::name).toList())
                .map(meant -> Text.of("kind.misspelt", name, meant))
                .orElseGet(() -> Text.of("kind.unknown", name));
    }
}
