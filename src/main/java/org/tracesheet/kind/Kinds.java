package org.tracesheet.kind;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.alignment.AffineAlignmentKind;
import org.tracesheet.kind.alignment.LevenshteinKind;
import org.tracesheet.kind.alignment.LongestCommonSubsequenceKind;
import org.tracesheet.kind.alignment.LongestCommonSubstringKind;
import org.tracesheet.kind.automaton.DfaArcsKind;
import org.tracesheet.kind.automaton.DfaDiagramKind;
import org.tracesheet.kind.automaton.DfaStatesKind;
import org.tracesheet.kind.automaton.DfaTableKind;
import org.tracesheet.kind.compression.HuffmanKind;
import org.tracesheet.kind.compression.Lz77Kind;
import org.tracesheet.kind.compression.Lz78Kind;
import org.tracesheet.kind.compression.LzwKind;
import org.tracesheet.kind.prefix.BorderChainKind;
import org.tracesheet.kind.prefix.ConcatenationSearchKind;
import org.tracesheet.kind.prefix.PrefixFunctionKind;
import org.tracesheet.kind.prefix.PrefixFunctionTraceKind;
import org.tracesheet.kind.prefix.ZValuesKind;
import org.tracesheet.kind.search.BadCharacterKind;
import org.tracesheet.kind.search.BoyerMooreTraceKind;
import org.tracesheet.kind.search.FindShiftsKind;
import org.tracesheet.kind.search.GoodSuffixKind;
import org.tracesheet.kind.search.KmpTraceKind;
import org.tracesheet.kind.search.NaiveTraceKind;
import org.tracesheet.kind.understanding.ChoiceKind;
import org.tracesheet.kind.understanding.ConstructKind;
import org.tracesheet.kind.understanding.FreeTextKind;
import org.tracesheet.kind.understanding.SpotTheErrorKind;
import org.tracesheet.kind.word.BordersKind;
import org.tracesheet.kind.word.FineWilfKind;
import org.tracesheet.kind.word.OverlapKind;
import org.tracesheet.kind.word.PeriodsKind;
import org.tracesheet.kind.word.StrictBordersKind;
import org.tracesheet.kind.word.SubstringOrSubsequenceKind;
import org.tracesheet.kind.word.SubstringsKind;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.NameSuggester;
import org.tracesheet.language.Text;

/** Every kind of question, by topic and in teaching order. A new kind is registered by adding it here. */
public final class Kinds {

    /** Kinds that are taught together. */
    public record Topic(String name, List<Kind> kinds) {

        Topic(String name, Kind... kinds) {
            this(name, List.of(kinds));
        }

        public Text title() {
            return Text.of("topic." + name);
        }
    }

    private static final List<Topic> ALGORITHM_TOPICS = List.of(
            new Topic(
                    "word",
                    new SubstringsKind(),
                    new SubstringOrSubsequenceKind(),
                    new BordersKind(),
                    new PeriodsKind(),
                    new StrictBordersKind(),
                    new FineWilfKind(),
                    new OverlapKind()),
            new Topic(
                    "prefix",
                    new PrefixFunctionKind(),
                    new PrefixFunctionTraceKind(),
                    new BorderChainKind(),
                    new ZValuesKind(),
                    new ConcatenationSearchKind()),
            new Topic("automaton", new DfaTableKind(), new DfaStatesKind(), new DfaDiagramKind(), new DfaArcsKind()),
            new Topic(
                    "search",
                    new FindShiftsKind(),
                    new NaiveTraceKind(),
                    new KmpTraceKind(),
                    new BadCharacterKind(),
                    new GoodSuffixKind(),
                    new BoyerMooreTraceKind()),
            new Topic(
                    "alignment",
                    new LevenshteinKind(),
                    new LongestCommonSubstringKind(),
                    new LongestCommonSubsequenceKind(),
                    new AffineAlignmentKind()),
            new Topic("compression", new HuffmanKind(), new Lz77Kind(), new Lz78Kind(), new LzwKind()));
    private static final Topic UNDERSTANDING = new Topic(
            "understanding",
            new ConstructKind(),
            new SpotTheErrorKind(kindsOf(ALGORITHM_TOPICS)),
            new ChoiceKind(),
            new FreeTextKind());

    private static final List<Topic> TOPICS =
            Stream.concat(ALGORITHM_TOPICS.stream(), Stream.of(UNDERSTANDING)).toList();
    private static final List<Kind> ALL = kindsOf(TOPICS);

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

    /** The kind of this name, or else a {@link BadInputException} that suggests the nearest name. */
    public static Kind named(String name) {
        return find(name).orElseThrow(() -> new BadInputException(unknown(Json.excerpt(name))));
    }

    private static List<Kind> kindsOf(List<Topic> topics) {
        return topics.stream().flatMap(topic -> topic.kinds().stream()).toList();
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
