package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EditDistanceTest {

    private final Random random = new Random(1974);

    @Test
    void editsTcatIntoAtcaca() {
        EditDistance edit = EditDistance.of(Word.of("tcat"), Word.of("atcaca"));
        assertThat(edit.matrix()[4]).containsExactly(4, 3, 2, 3, 2, 2, 3);
        assertThat(edit.edits()).hasToString("[tcat, atcat, atcac, atcaca]");
    }

    @Test
    void eachCellIsTheCheapestOfAllAlignments() {
        Samples.pairs(0, 4, 4, (source, target) -> {
            EditCosts costs = randomCosts();
            EditDistance edit = EditDistance.of(source, target, costs, Into.WORD);
            for (int i = 0; i <= source.length(); i++) {
                for (int j = 0; j <= target.length(); j++) {
                    assertThat(edit.matrix()[i][j]).isEqualTo(cheapest(source.prefix(i), target.prefix(j), costs));
                }
            }
            assertThat(cost(Samples.steps(edit.path()), source, target, costs)).isEqualTo(edit.distance());
        });
    }

    @Test
    void reachesTheNearestGoalByAChainOfSingleEdits() {
        Samples.pairs(0, 3, 4, (source, target) -> {
            EditCosts costs = randomCosts();
            Map<Into, Set<Word>> goals = Map.of(
                    Into.WORD, Set.of(target),
                    Into.SUBSTRING, Samples.substrings(target),
                    Into.SUBSEQUENCE, Samples.subsequences(target));
            for (Into into : Into.values()) {
                EditDistance edit = EditDistance.of(source, target, costs, into);
                int least = goals.get(into).stream()
                        .mapToInt(goal -> cheapest(source, goal, costs))
                        .min()
                        .orElseThrow();
                assertThat(edit.distance()).isEqualTo(least);
                List<Word> chain = edit.edits();
                assertThat(chain)
                        .startsWith(source)
                        .doesNotHaveDuplicates()
                        .last()
                        .isIn(goals.get(into));
                assertThat(IntStream.range(1, chain.size())
                                .map(k -> oneEdit(chain.get(k - 1), chain.get(k), costs))
                                .sum())
                        .isEqualTo(least);
            }
        });
    }

    @Test
    void anExceptionChangesOneCostOnly() {
        EditCosts costs =
                EditCosts.of(1, 2, 3).withInsert('a', 4).withErase('b', 5).withReplace('a', 'b', 6);
        assertThat(List.of(costs.insert('a'), costs.insert('b'), costs.erase('a'), costs.erase('b')))
                .containsExactly(4, 1, 2, 5);
        assertThat(List.of(costs.replace('a', 'b'), costs.replace('b', 'a'), costs.replace('a', 'a')))
                .containsExactly(6, 3, 0);
    }

    @Test
    void refusesCostsThatAreNegativeOrWouldOverflow() {
        EditCosts dear = EditCosts.of(EditCosts.INFINITY - 1, 1, 1);
        assertThatIllegalArgumentException().isThrownBy(() -> EditCosts.of(1, -1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> EditCosts.of(EditCosts.INFINITY, 1, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EditDistance.of(Word.EMPTY, Word.of("aaa"), dear, Into.WORD));
    }

    private EditCosts randomCosts() {
        int replace = random.nextInt(4) == 0 ? EditCosts.INFINITY : random.nextInt(5);
        return EditCosts.of(random.nextInt(4), random.nextInt(4), replace)
                .withInsert('a', random.nextInt(4))
                .withErase('가', random.nextInt(4))
                .withReplace('a', '가', random.nextInt(4));
    }

    @Test
    void ofEquallyNearSubstringsItEndsAtTheFirst() {
        EditDistance distance = EditDistance.of(Word.of("a"), Word.of("aa"), EditCosts.UNIT, Into.SUBSTRING);
        assertThat(distance.path()).endsWith(new Position(1, 1));
    }

    private static int cheapest(Word source, Word target, EditCosts costs) {
        return Samples.alignments(source.length(), target.length()).stream()
                .mapToInt(steps -> cost(steps, source, target, costs))
                .min()
                .orElseThrow();
    }

    private static int cost(String steps, Word source, Word target, EditCosts costs) {
        long cost = 0;
        int i = 0;
        int j = 0;
        for (char step : steps.toCharArray()) {
            cost += switch (step) {
                case 'M' -> costs.replace(source.at(i++), target.at(j++));
                case 'E' -> costs.erase(source.at(i++));
                default -> costs.insert(target.at(j++));
            };
        }
        return (int) Math.min(cost, EditCosts.INFINITY);
    }

    private static int oneEdit(Word from, Word to, EditCosts costs) {
        assertThat(cheapest(from, to, EditCosts.UNIT)).isOne();
        int i = Arrays.mismatch(from.symbols().toArray(), to.symbols().toArray());
        if (from.length() == to.length()) {
            return costs.replace(from.at(i), to.at(i));
        }
        return from.length() < to.length() ? costs.insert(to.at(i)) : costs.erase(from.at(i));
    }
}
