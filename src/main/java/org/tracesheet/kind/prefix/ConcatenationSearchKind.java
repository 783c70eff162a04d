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
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.kind.shared.Occurrences;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Find a pattern in a text from one table over the two of them joined. */
final class ConcatenationSearchKind implements Kind {

    private static final Param<Word> TEXT = Params.word("text", 1, 100);
    private static final Param<String> METHOD = Params.oneOf("method", List.of("pi", "z"));

    /** The joined word S, and how its table tells of occurrences. */
    private record JoinedWord(Word pattern, Word text, boolean byZ, int base) {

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

        List<Integer> shifts(GridValues table, IntPredicate tells) {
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
        Word alphabet = draw.find(TEXT).map(RandomWords::alphabetFor).orElse(WordMakers.POOL);
        Word pattern = draw.word(
                Params.PATTERN, draw.byDifficulty(3, 4, 5), alphabet, WordMakers.few(2, RandomWords::periodic));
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
        JoinedWord joinedWord =
                new JoinedWord(pattern, given.get(TEXT), method.equals("z"), given.get(Params.INDEX_BASE));
        ZTable z = new ZTable(joinedWord.word(), joinedWord.base());
        Grid table = joinedWord.byZ()
                ? z.grid()
                : FailureTable.of("S", joinedWord.word(), TableConvention.PI, joinedWord.base());
        Occurrences occurrences = new Occurrences(pattern, joinedWord.text(), joinedWord.base());
        ItemSet<Integer> shifts = occurrences
                .part("shifts")
                .carriedFrom(work ->
                        joinedWord.shifts(table.read(work), value -> joinedWord.byZ() ? value >= m : value == m))
                .mistake(
                        "positions-in-joined-word",
                        occurrences.shifts().stream()
                                .map(s -> s + joinedWord.lead())
                                .toList())
                .minorMistake("exactly-the-length", joinedWord.shifts(table.solved(), value -> value == m))
                .withSteps(() -> readOff(joinedWord, table, occurrences.shifts(), method));
        Text statement = say("statement." + method, pattern, joinedWord.text(), joinedWord.word(), joinedWord.marker());
        return Problem.of(this, statement, table, shifts)
                .withConvention(
                        joinedWord.byZ()
                                ? z.definition()
                                : say("definition", WordMakers.example("xyxy", joinedWord.word())))
                .withConvention(occurrences.convention());
    }

    private List<Step> readOff(JoinedWord joinedWord, Grid table, List<Integer> shifts, String method) {
        List<Step> steps = new ArrayList<>();
        for (int shift : shifts) {
            int start = shift - joinedWord.base();
            steps.add(Step.of(say(
                            "step." + method,
                            shift + joinedWord.lead(),
                            joinedWord.pattern().length(),
                            joinedWord.lead(),
                            shift))
                    .highlighting(List.of(table.layout().field(0, start + joinedWord.lead())))
                    .withFigure(Strips.under(
                                    Text.verbatim("T"),
                                    joinedWord.text(),
                                    Text.verbatim("P"),
                                    joinedWord.pattern(),
                                    start)
                            .numberedFrom(joinedWord.base())));
        }
        steps.add(Step.of(say(
                shifts.isEmpty() ? "step.none" : "step.all",
                joinedWord.pattern().length(),
                shifts)));
        return steps;
    }
}
