package org.tracesheet.kind.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.kind.FixedProblem;

class AffineAlignmentKindTest {

    /** Every alignment, with its cost when replacing costs 3 and a gap of k symbols 2 + k. */
    private static void align(String source, String target, String upper, String lower, Map<String, Integer> found) {
        if (source.isEmpty() && target.isEmpty()) {
            long gaps = Pattern.compile("-+")
                    .matcher(upper + " " + lower)
                    .results()
                    .mapToLong(gap -> 2 + gap.group().length())
                    .sum();
            long replaced = IntStream.range(0, upper.length())
                    .filter(i -> upper.charAt(i) != lower.charAt(i) && upper.charAt(i) != '-' && lower.charAt(i) != '-')
                    .count();
            found.put(upper + ", " + lower, (int) (gaps + 3 * replaced));
        }
        if (!source.isEmpty()) {
            align(source.substring(1), target, upper + source.charAt(0), lower + "-", found);
        }
        if (!target.isEmpty()) {
            align(source, target.substring(1), upper + "-", lower + target.charAt(0), found);
        }
        if (!source.isEmpty() && !target.isEmpty()) {
            align(source.substring(1), target.substring(1), upper + source.charAt(0), lower + target.charAt(0), found);
        }
    }

    @Test
    void everyCheapestAlignmentAndNoOtherIsAccepted() {
        for (String source : FixedProblem.words("ab", 1, 3)) {
            for (String target : List.of("b", "ba", "abba")) {
                Map<String, Integer> all = new HashMap<>();
                align(source, target, "", "", all);
                int least = Collections.min(all.values());
                FixedProblem asked = FixedProblem.of(
                        "affine-alignment",
                        "'source':'%s','target':'%s','replace':3,'gap-open':2,'gap-extend':1",
                        source,
                        target);
                assertThat(asked.numbers("distance")).containsExactly(least);
                all.forEach((rows, cost) -> assertThat(asked.accepts("'alignment':'%s'", rows))
                        .as(rows)
                        .isEqualTo(cost == least));
            }
        }
    }

    @Test
    void aSlipInOneMatrixIsCarriedThroughTheOthers() {
        Marks marks = FixedProblem.of("affine-alignment", "'source':'a','target':'abb'")
                .grade("""
                'matrix':[[0,3,4,5],[3,0,2,3]], 'inserting':[['∞',3,4,5],['inf',6,2,3]], 'distance':3""");
        assertThat(marks.verdicts().values().stream().flatMap(verdict -> verdict.marks().stream()))
                .containsOnlyOnce(Mark.WRONG)
                .filteredOn(Mark.CARRIED::equals)
                .hasSize(4);
    }

    @Test
    void wordsWithADashTakeAnotherSymbolForAGap() {
        assertThat(FixedProblem.of("affine-alignment", "'source':'a-b','target':'ab'")
                        .key("alignment"))
                .containsExactly("a-b", "a_b");
    }
}
