package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.grid.Grid;

/** Answers as people type them, and answers of which many are right. */
class AnswerFormsTest {

    private static Marks typing(String kind, String givens, String part, String text) {
        Problem problem = FixedProblem.pose(kind, givens).asking(List.of(part));
        assertThat(problem.unreadable(RawAnswer.of(part, text))).isEmpty();
        return problem.mark(RawAnswer.of(part, text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                " 3 |3",
                "03|3",
                "3.0|3",
                "+3|3",
                "３|3",
                "٣|3",
                "\u00a03\u200b|3",
                "−1|-1",
                "–1|-1",
                "－１|-1",
                "- 1|-1",
                "-0|0"
            })
    void aNumberReadsAsMeant(String typed, int meant) {
        assertThat(Numerals.read(typed)).hasValue(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1o", "2.5", "1 2", "1,2", "--1", "x", "-", "1e3"})
    void otherTextIsPointedOut(String typed) {
        Problem problem = FixedProblem.pose("prefix-function", "'pattern':'aa'");
        assertThat(problem.unreadable(RawAnswer.of("table.1", typed))
                        .get("table.1")
                        .inEnglish())
                .contains(typed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,2", "2 0", "0; 2", "{0, 2}", "[2,0]", "(0 2)", " ０，２ ", "00, 2.0", "0, 2,", "0 2 2"})
    void aSetReadsInAnyNotation(String typed) {
        assertThat(typing("find-shifts", "'pattern':'aba','text':'ababa'", "shifts", typed)
                        .isPerfect())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "None", "-", "–", "{}", "{ }", "∅", "[]"})
    void theEmptySetIsNotABlank(String typed) {
        assertThat(typing("find-shifts", "'pattern':'c','text':'ab'", "shifts", typed)
                        .isPerfect())
                .isTrue();
        assertThat(typing("find-shifts", "'pattern':'c','text':'ab'", "shifts", " ")
                        .score())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ε", "eps", "EPS", "\"\""})
    void theEmptyWordHasItsSpellings(String typed) {
        assertThat(typing("longest-common-substring", "'first':'ab','second':'cd'", "witness", typed)
                        .isPerfect())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            banana | cabana | BANA    | true
            banana | cabana | b a n a | true
            banana | cabana | "bana"  | true
            banana | cabana | ｂａｎａ | true
            Abc    | aAbx   | ab      | false
            Abc    | aAbx   | Ab      | true
            steps  | reps   | eps     | true
            a b c  | a b d  | a␣b␣    | true
            xa by  | za bw  | a b     | true
            가나다  | 라가나  | 가나     | true
            """)
    void howAWordReadsDependsOnTheProblemsSymbols(String first, String second, String typed, boolean right) {
        String givens = "'first':'" + first + "','second':'" + second + "'";
        assertThat(typing("longest-common-substring", givens, "witness", typed).isPerfect())
                .isEqualTo(right);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tcat → tcac → atcac → atcaca       |
            TCAT->tcaca                        | not exactly one edit apart
            atcat, atcac, atcaca               | must start with tcat
            tcat atcat atcac                   | must end with atcaca
            tcat; cat; acat; atcat; atcac; atcaca | costs 5
            """)
    void aChainOfEditsIsJudgedWithAReason(String typed, String reason) {
        Marks marks = typing("levenshtein", "'source':'tcat','target':'atcaca'", "edits", typed);
        assertThat(marks.isPerfect()).isEqualTo(reason == null);
        assertThat(marks.json().toString()).contains(reason == null ? "correct" : reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"longest-common-substring", "longest-common-subsequence"})
    void exactlyTheLongestCommonWordsAreAccepted(String kind) {
        String gap = kind.endsWith("substring") ? "" : ".*";
        List<String> words = wordsUpTo(5);
        Random random = new Random(4);
        for (int i = 0; i < 40; i++) {
            String first = words.get(1 + random.nextInt(words.size() - 1));
            String second = words.get(1 + random.nextInt(words.size() - 1));
            List<String> common = words.stream()
                    .filter(word -> Stream.of(first, second)
                            .allMatch(whole -> whole.matches(".*" + String.join(gap, word.split("")) + ".*")))
                    .toList();
            int longest = common.get(common.size() - 1).length();
            for (String word : words) {
                Marks marks = FixedProblem.mark(
                        kind, "'first':'" + first + "','second':'" + second + "'", "'witness':'" + word + "'");
                assertThat(marks.score().signum() > 0)
                        .as("%s in %s, %s", word, first, second)
                        .isEqualTo(common.contains(word) && word.length() == longest);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'replace':'none'",
                "'replace':3,'insert':2",
                "'erase':{'a':3,'other':2},'replace':{'ab':5,'b':2}",
                "'into':'substring'",
                "'into':'subsequence','erase':0"
            })
    void underAnyCostsTheRuleAndTheChainAgreeWithTheKey(String costs) {
        for (String source : wordsUpTo(3).subList(1, 15)) {
            for (String target : wordsUpTo(4).subList(1, 31)) {
                Problem problem = FixedProblem.pose(
                        "levenshtein", costs + ",'source':'" + source + "','target':'" + target + "'");
                Grid matrix = (Grid) problem.part("matrix");
                RawAnswer typed = problem.readJson(problem.key())
                        .with(matrix.withSlip(1, 1, matrix.solved().at(1, 1)));
                assertThat(problem.mark(typed).isPerfect())
                        .as("%s to %s", source, target)
                        .isTrue();
            }
        }
    }

    private static List<String> wordsUpTo(int length) {
        return IntStream.range(1, 2 << length)
                .mapToObj(bits -> Integer.toBinaryString(bits)
                        .substring(1)
                        .replace('0', 'a')
                        .replace('1', 'b'))
                .toList();
    }
}
