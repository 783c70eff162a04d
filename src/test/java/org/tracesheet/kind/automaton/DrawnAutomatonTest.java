package org.tracesheet.kind.automaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tracesheet.kind.FixedProblem.mark;
import static org.tracesheet.kind.FixedProblem.pose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.shape.automaton.Automaton;
import org.tracesheet.kind.GeneratedProblems;

/** A drawn automaton is marked by what it accepts. */
class DrawnAutomatonTest {

    /** All texts over ab of up to 11 symbols, shortest first. */
    private static final List<String> TEXTS = IntStream.range(1, 1 << 12)
            .mapToObj(bits ->
                    Integer.toBinaryString(bits).substring(1).replace('0', 'a').replace('1', 'b'))
            .toList();

    private static int longestPrefixEnding(String text, String pattern) {
        return IntStream.rangeClosed(0, pattern.length())
                .filter(length -> text.endsWith(pattern.substring(0, length)))
                .max()
                .orElseThrow();
    }

    @Test
    void theKeysAreTheArcsOfTheDefinition() {
        for (String pattern : TEXTS.subList(1, 127)) {
            List<String> all = new ArrayList<>();
            List<String> backward = new ArrayList<>();
            for (int from = 0; from <= pattern.length(); from++) {
                for (String symbol : List.of("a", "b")) {
                    int to = longestPrefixEnding(pattern.substring(0, from) + symbol, pattern);
                    String arc = "[%d,\"%s\",%d]".formatted(from, symbol, to);
                    all.addAll(to > 0 ? List.of(arc) : List.of());
                    backward.addAll(to > 0 && to <= from ? List.of(arc) : List.of());
                }
            }
            String givens = "'pattern':'" + pattern + "'";
            assertThat(pose("dfa-diagram", givens).key().get("automaton"))
                    .map(String::valueOf)
                    .isEqualTo(all);
            assertThat(pose("dfa-arcs", givens).key().get("backward"))
                    .map(String::valueOf)
                    .isEqualTo(backward);
        }
    }

    @Test
    void anAutomatonIsRightIfItAcceptsTheSameTextsAndOtherwiseGetsTheShortestThatShowsIt() {
        Random random = new Random(1);
        int right = 0;
        for (int i = 0; i < 300; i++) {
            String pattern = TEXTS.get(3 + random.nextInt(28));
            int m = pattern.length();
            // The key with a spare copy of one state, and then one arc moved.
            int copied = random.nextInt(m);
            int[][] table = new int[2][m + 2];
            for (int row = 0; row < 2; row++) {
                for (int state = 0; state < m + 2; state++) {
                    String read = pattern.substring(0, state > m ? copied : state) + "ab".charAt(row);
                    int to = longestPrefixEnding(read, pattern);
                    table[row][state] = to == copied && random.nextBoolean() ? m + 1 : to;
                }
            }
            table[random.nextInt(2)][random.nextInt(m + 2)] = random.nextInt(m + 2);
            Optional<String> shortest = TEXTS.stream()
                    .filter(text ->
                            text.endsWith(pattern) != (text.chars().reduce(0, (q, c) -> table[c - 'a'][q]) == m))
                    .findFirst();
            Marks marks = mark(
                    "dfa-diagram",
                    "'pattern':'" + pattern + "','alphabet':'ab'",
                    "'automaton':" + Arrays.deepToString(table));

            assertThat(marks.score().intValue())
                    .as("%s %s", pattern, Arrays.deepToString(table))
                    .isEqualTo(shortest.isEmpty() ? 1 : 0);
            shortest.ifPresent(text -> assertThat(marks.verdicts()
                            .get("automaton")
                            .pointers()
                            .get(0)
                            .text()
                            .inEnglish())
                    .contains("goes wrong is " + text + "."));
            right += shortest.isEmpty() ? 1 : 0;
        }
        assertThat(right).isBetween(30, 200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dfa-diagram | 'automaton':{'arcs':[[0,'a',7],[7,'a',7],[7,'b',1],[1,'a',7]],'accepting':[1]} | 1
            dfa-diagram | 'automaton':{'arcs':[[0,'a',7],[7,'a',7],[7,'b',1]],'accepting':[1]}           | 0.75
            dfa-diagram | 'automaton':{'arcs':[[0,'a',1],[1,'a',1],[1,'b',2],[2,'a',1]],'accepting':[1]} | 0.75
            dfa-diagram | 'automaton':[[0,'A',1],[0,'b',0],[1,'a',1],[1,'b',2],[2,'a',1]]                | 1
            dfa-diagram | 'automaton':[[0,0,0],[0,0,0]]                                                  | 0
            dfa-arcs    | 'backward':[[2,'a',1],[1,'a',1]]                                               | 1
            dfa-arcs    | 'backward':[[2,'a',1]]                                                         | 0.5
            dfa-arcs    | 'backward':[[2,'a',1],[1,'a',1],[0,'a',1]]                                     | 0.5
            """)
    void arcsEarnTheirShareWhateverTheStatesAreCalled(String kind, String answer, String score) {
        assertThat(mark(kind, "'pattern':'ab'", answer).score()).isEqualByComparingTo(score);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[0,'a',1],[0,'a',2]] | has two arcs on
            [[0,'z',1]]           | not one of the symbols
            [[0,'a',40]]          | is not a state
            7                     | A list of arcs
            """)
    void anAnswerThatIsNoAutomatonIsRefusedWithTheReason(String answer, String reason) {
        assertThatThrownBy(() -> mark("dfa-diagram", "'pattern':'ab'", "'automaton':" + answer))
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dfa-diagram", "dfa-arcs"})
    void halfTheArcsEarnAboutHalfAndGuessesNothing(String kind) {
        Random random = new Random(2);
        Map<String, Double> totals = new HashMap<>();
        for (Given given : GeneratedProblems.givens(kind, 100)) {
            Problem problem = given.pose();
            Automaton part = (Automaton) problem.parts().get(0);
            RawAnswer key = part.readJson(part.key());
            List<String> cells = part.grid().fields();
            List<String> arcs = cells.stream().filter(key.fields()::containsKey).toList();
            Map<String, Map<String, String>> answers = Map.of(
                    "half", fill(arcs.subList(0, arcs.size() / 2), key::get),
                    "zeros", fill(cells, cell -> "0"),
                    "ones", fill(cells, cell -> "1"),
                    "counting", fill(cells, cell -> cell.substring(cell.lastIndexOf('.') + 1)),
                    "random", fill(cells, cell -> String.valueOf(random.nextInt(part.states()))));
            answers.forEach((name, form) ->
                    totals.merge(name, problem.mark(new RawAnswer(form)).score().doubleValue() / 100, Double::sum));
        }
        assertThat(totals.remove("half")).isBetween(0.3, 0.7);
        assertThat(totals)
                .allSatisfy((guess, average) -> assertThat(average).as(guess).isLessThanOrEqualTo(0.1));
    }

    private static Map<String, String> fill(List<String> fields, Function<String, String> value) {
        return fields.stream().collect(Collectors.toMap(field -> field, value));
    }
}
