package org.tracesheet.kind.prefix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Search;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.RandomWords;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.shape.Grid;
import org.tracesheet.exercise.shape.ItemSet;
import org.tracesheet.exercise.shape.Table;
import org.tracesheet.kind.search.Occurrences;
import org.tracesheet.kind.word.Letters;
import org.tracesheet.kind.word.Slides;
import org.tracesheet.language.Text;

/** Find a pattern in a text from one table over the two of them joined. */
final class ConcatenationSearch implements Kind {

    private static final Param<Word> TEXT = Params.word("text", 1, 100);
    private static final Param<String> METHOD = Params.oneOf("method", List.of("pi", "z"));

    /** The joined word S, and how its table tells of occurrences. */
    private record Joined(Word pattern, Word text, boolean byZ, int base) {

        Word marker() {
            return Word.ofSymbols(IntStream.concat("#$".chars(), IntStream.iterate('①', symbol -> symbol + 1))
                    .filter(symbol -> pattern.indexOf(symbol) < 0 && text.indexOf(symbol) < 0)
                    .limit(1)
                    .toArray());
        }

        Word word() {
            return pattern.plus(byZ ? Word.EMPTY : marker()).plus(text);
        }

        /** How far the cell that tells of an occurrence lies beyond its shift. */
        int lead() {
            return byZ ? pattern.length() : 2 * pattern.length();
        }

        List<Integer> shifts(Table table, IntPredicate tells) {
            return IntStream.range(lead(), table.columns())
                    .filter(i -> tells.test(table.at(0, i)))
                    .mapToObj(i -> i - lead() + base)
                    .toList();
        }
    }

    @Override
    public String name() {
        return "concatenation-search";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, TEXT, METHOD, Params.INDEX_BASE);
    }

    @Override
    public List<String> parts() {
        return List.of("table", "shifts");
    }

    @Override
    public void draw(Draw draw) {
        Word alphabet = draw.find(TEXT).map(RandomWords::alphabetFor).orElse(Letters.POOL);
        Word pattern =
                draw.word(Params.PATTERN, draw.byDifficulty(3, 4, 5), alphabet, Letters.few(2, RandomWords::periodic));
        int length = Math.min(100, 3 * pattern.length() + 1);
        draw.word(TEXT, length, RandomWords.alphabetFor(pattern), RandomWords.around(pattern, 55));
    }

    @Override
    public int hardSteps(Given given) {
        return Search.shifts(given.get(Params.PATTERN), given.get(TEXT)).size();
    }

    /** Three are about how a shift is counted, and any occurrence shows those. */
    @Override
    public int mistakesToExpose() {
        return 5;
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        String method = given.get(METHOD);
        int m = pattern.length();
        Joined joined = new Joined(pattern, given.get(TEXT), method.equals("z"), given.get(Params.INDEX_BASE));
        ZTable z = new ZTable(joined.word(), joined.base());
        Grid table = joined.byZ() ? z.grid() : FailureTable.of("S", joined.word(), Convention.PI, joined.base());
        Occurrences occurrences = new Occurrences(pattern, joined.text(), joined.base());
        ItemSet<Integer> shifts = occurrences
                .part("shifts")
                .following(work -> joined.shifts(table.read(work), value -> joined.byZ() ? value >= m : value == m))
                .mistake(
                        "positions-in-joined-word",
                        occurrences.shifts().stream()
                                .map(s -> s + joined.lead())
                                .toList())
                .confusion("exactly-the-length", joined.shifts(table.solved(), value -> value == m))
                .worked(() -> readOff(joined, table, occurrences.shifts(), method));
        Text statement = say("statement." + method, pattern, joined.text(), joined.word(), joined.marker());
        return Problem.of(this, statement, table, shifts)
                .noting(joined.byZ() ? z.definition() : say("definition", Letters.example("xyxy", joined.word())))
                .noting(occurrences.convention());
    }

    private List<Step> readOff(Joined joined, Grid table, List<Integer> shifts, String method) {
        List<Step> steps = new ArrayList<>();
        for (int shift : shifts) {
            int start = shift - joined.base();
            steps.add(Step.of(say(
                            "step." + method,
                            shift + joined.lead(),
                            joined.pattern().length(),
                            joined.lead(),
                            shift))
                    .lighting(List.of(table.layout().field(0, start + joined.lead())))
                    .showing(
                            Slides.under(Text.verbatim("T"), joined.text(), Text.verbatim("P"), joined.pattern(), start)
                                    .numberedFrom(joined.base())));
        }
        steps.add(Step.of(say(
                shifts.isEmpty() ? "step.none" : "step.all", joined.pattern().length(), shifts)));
        return steps;
    }
}
