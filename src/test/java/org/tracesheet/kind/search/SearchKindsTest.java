package org.tracesheet.kind.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.kind.FixedProblem.mark;
import static org.tracesheet.kind.FixedProblem.pose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.shape.trace.ShiftTablePart;
import org.tracesheet.kind.Kinds;
import org.tracesheet.kind.prefix.TableConvention;
import tools.jackson.databind.JsonNode;

/** The keys of the search kinds against their definitions, and the smallest case of each of their mistakes. */
class SearchKindsTest {

    private static final List<String> STOPS = List.of("end-of-text", "last-shift", "first-match");

    private static String word(Random random, int longest) {
        return Word.ofSymbols(random.ints(1 + random.nextInt(longest), 'a', 'c' + random.nextInt(2))
                        .toArray())
                .toString();
    }

    private static List<Integer> numbers(JsonNode list) {
        return list.valueStream().map(JsonNode::asInt).toList();
    }

    /** Whether moving the pattern agrees with its symbols from {@code from} to just before {@code to}. */
    private static boolean agrees(String p, int move, int from, int to) {
        return IntStream.range(Math.max(from, move), to).allMatch(i -> p.charAt(i - move) == p.charAt(i));
    }

    private static int goodSuffix(String p, int j) {
        return IntStream.iterate(1, move -> move + 1)
                .filter(move -> agrees(p, move, j + 1, p.length()) && (j < move || p.charAt(j - move) != p.charAt(j)))
                .findFirst()
                .orElseThrow();
    }

    /** Each search from its definition, with no table: the comparisons at each shift tried. */
    private static Map<Integer, Integer> search(String kind, String p, String t, String stop, boolean strict) {
        Map<Integer, Integer> compared = new LinkedHashMap<>();
        int m = p.length();
        boolean kmp = kind.equals("kmp-trace");
        boolean leftwards = kind.equals("boyer-moore-trace");
        boolean overhangs = kmp ? !stop.equals("last-shift") : !leftwards && stop.equals("end-of-text");
        int shift = 0;
        int known = 0;
        while (shift + known < t.length() && (overhangs || shift + m <= t.length())) {
            int j = leftwards ? m - 1 : known;
            for (; j >= 0 && j < m && shift + j < t.length(); j += leftwards ? -1 : 1) {
                compared.merge(shift, 1, Integer::sum);
                if (p.charAt(j) != t.charAt(shift + j)) {
                    break;
                }
            }
            if (t.startsWith(p, shift) && stop.equals("first-match")) {
                break;
            }
            int move = 1;
            if (leftwards) {
                move = Math.max(goodSuffix(p, j), j < 0 ? 0 : j - p.lastIndexOf(t.charAt(shift + j)));
            } else if (kmp) {
                while (move <= j
                        && (!agrees(p, move, 0, j) || (strict && j < m && p.charAt(j - move) == p.charAt(j)))) {
                    move++;
                }
                known = Math.max(0, j - move);
            }
            shift += move;
        }
        return compared;
    }

    @ParameterizedTest
    @ValueSource(strings = {"naive-trace", "kmp-trace", "boyer-moore-trace"})
    void aTraceIsWhatTheDefinitionGivesAndWhatItsWorkedSolutionWrites(String kind) {
        Random random = new Random(1);
        for (int i = 0; i < 600; i++) {
            String p = word(random, 5);
            String t = word(random, 16);
            String stop = STOPS.get(i % 3);
            int base = random.nextInt(2);
            TableConvention convention = TableConvention.values()[i % 8];
            String givens = "'pattern':'%s','text':'%s','stop':'%s','index-base':%d".formatted(p, t, stop, base)
                    + (kind.equals("kmp-trace") ? ",'convention':'" + convention + "'" : "");
            Problem problem = pose(kind, givens);
            JsonNode key = problem.key();
            Map<Integer, Integer> expected = search(kind, p, t, stop, convention.isStrict());

            assertThat(numbers(key.get("compared"))).as(givens).containsExactlyElementsOf(expected.values());
            assertThat(numbers(key.get("matches")))
                    .isEqualTo(expected.keySet().stream()
                            .filter(shift -> t.startsWith(p, shift))
                            .map(shift -> shift + base)
                            .toList());
            if (key.has("shifts")) {
                assertThat(numbers(key.get("shifts")))
                        .isEqualTo(expected.keySet().stream()
                                .map(shift -> shift + base)
                                .toList());
            }
            assertThat(((ShiftTablePart) problem.part("compared"))
                            .table()
                            .read(EarlierWork.NONE)
                            .compared())
                    .as("by the rule: %s", givens)
                    .containsExactlyElementsOf(expected.values());
            for (Part part : problem.parts()) {
                Problem alone = problem.asking(List.of(part.name()));
                assertThat(alone.mark(alone.readJson(alone.key())).isPerfect())
                        .as("%s of %s", part.name(), givens)
                        .isTrue();
                assertThat(alone.steps())
                        .allMatch(step -> !step.text().inEnglish().contains("{"));
            }
        }
    }

    @Test
    void theTablesAreWhatTheirDefinitionsGive() {
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            String p = word(random, 9);
            int end = p.length() - 1;
            String givens = "'pattern':'" + p + "'";
            assertThat(table("good-suffix", givens))
                    .isEqualTo(IntStream.rangeClosed(0, end)
                            .mapToObj(j -> goodSuffix(p, j))
                            .toList());
            assertThat(table("bad-character", givens + ",'alphabet':'dcba','index-base':1"))
                    .isEqualTo(
                            "dcba".chars().mapToObj(c -> p.lastIndexOf(c) + 1).toList());
            assertThat(table("bad-character", givens + ",'alphabet':'abcd','convention':'horspool'"))
                    .isEqualTo("abcd"
                            .chars()
                            .mapToObj(c -> end - p.lastIndexOf(c, end - 1))
                            .toList());
        }
        assertThat(table("good-suffix", "'pattern':'GCAGAGAG'")).containsExactly(7, 7, 7, 2, 7, 4, 7, 1);
    }

    private static List<Integer> table(String kind, String givens) {
        Problem problem = pose(kind, givens);
        assertThat(problem.steps()).allMatch(step -> !step.text().inEnglish().isBlank());
        return numbers(problem.key().get("table"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            naive-trace | 'pattern':'ab','text':'aaab'  | 'compared':[1,1,2]   | mismatch-not-counted
            naive-trace | 'pattern':'ab','text':'bbab'  | 'compared':[2,2,2]   | compares-whole-pattern
            naive-trace | 'pattern':'aab','text':'aabbbb' | 'compared':[3,1]    | skips-matched
            naive-trace | 'pattern':'ab','text':'aab'   | 'compared':[2,2,1]   | past-the-end
            kmp-trace | 'pattern':'aab','text':'aaab'   | 'shifts':[0,1],'compared':[3,3] | rechecks-border
            kmp-trace | 'pattern':'aab','text':'aaab'   | 'shifts':[0,2]       | forgets-border
            kmp-trace | 'pattern':'abab','text':'abbab' | 'shifts':[0,1]       | neighbouring-cell
            kmp-trace | 'pattern':'aba','text':'ababa'  | 'shifts':[0,3,4]     | restarts-after-match
            kmp-trace | 'pattern':'abc','text':'abcabc' | 'shifts':[0,1,2,3,4,5] | every-shift
            boyer-moore-trace | 'pattern':'ab','text':'bbbb'  | 'shifts':[0,1,2] | bad-character-only
            boyer-moore-trace | 'pattern':'ab','text':'cccc'  | 'shifts':[0,1,2] | good-suffix-only
            boyer-moore-trace | 'pattern':'ab','text':'bbccc' | 'shifts':[0,1,2,3] | smaller-shift
            boyer-moore-trace | 'pattern':'ab','text':'bbbb'  | 'shifts':[0,2],'compared':[1,1] | left-to-right
            bad-character | 'pattern':'aba'                         | 'table':[0,1]   | first-occurrence
            bad-character | 'pattern':'aba'                         | 'table':[3,2]   | off-by-one
            bad-character | 'pattern':'aba','alphabet':'abc'        | 'table':[2,1,0] | absent-symbol
            bad-character | 'pattern':'aab'                         | 'table':[1,3]   | other-table
            bad-character | 'pattern':'aba','convention':'horspool' | 'table':[0,1]   | counts-last-symbol
            good-suffix | 'pattern':'abab' | 'table':[2,2,2,1] | weak-rule
            good-suffix | 'pattern':'abca' | 'table':[4,4,3,1] | ignores-prefix
            good-suffix | 'pattern':'abab' | 'table':[1,4,2,2] | by-suffix-length
            good-suffix | 'pattern':'abab' | 'table':[5,4,5,1] | text-pointer
            """)
    void aMistakeIsNamed(String kind, String givens, String answer, String mistake) {
        assertThat(mark(kind, givens, answer).mistakes()).contains(mistake);
        assertThat(Kinds.named(kind).nameMistake(mistake).inEnglish()).isNotBlank();
    }
}
