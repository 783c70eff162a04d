package org.tracesheet.kind.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.kind.FixedProblem.mark;
import static org.tracesheet.kind.FixedProblem.marksOf;
import static org.tracesheet.kind.FixedProblem.pose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.algorithm.Stop;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Traces;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.trace.Circles;
import org.tracesheet.exercise.shape.trace.ShiftTable;
import org.tracesheet.exercise.shape.trace.ShiftTablePart;
import org.tracesheet.exercise.shape.trace.SlidingPattern;
import org.tracesheet.kind.GeneratedProblems;
import org.tracesheet.kind.Kinds;
import org.tracesheet.kind.prefix.TableConvention;

/** How the rows of a search are marked, and the score rules on simulated students. */
class TraceMarkingTest {

    private static final String KMP = "'pattern':'ababaca','text':'ababaababaca'";
    private static final List<String> TRACES = List.of("naive-trace", "kmp-trace", "boyer-moore-trace");

    private static RawAnswer onThePage(List<Trace.Row> rows) {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            fields.put("shifts." + i, String.valueOf(rows.get(i).shift()));
            fields.put("compared." + i, Circles.write(rows.get(i).positions(), 0));
        }
        return new RawAnswer(fields);
    }

    private static List<Problem> tables(String kind) {
        List<String> parts = Kinds.named(kind).parts().stream()
                .filter(List.of("shifts", "compared")::contains)
                .toList();
        return GeneratedProblems.givens(kind, 150).stream()
                .map(given -> given.pose().asking(parts))
                .toList();
    }

    private static ShiftTable tableOf(Problem problem) {
        return ((ShiftTablePart) problem.part("compared")).table();
    }

    private static double average(String kind, Function<Problem, RawAnswer> student) {
        return tables(kind).stream()
                .mapToDouble(
                        problem -> problem.mark(student.apply(problem)).score().doubleValue())
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'shifts':[0,2,4,5]                        | shifts   | [correct,correct,correct,correct]
            'shifts':'0 2 4 5'                        | shifts   | [correct,correct,correct,correct]
            'shifts':[0,2,5]                          | shifts   | [correct,correct,wrong]
            'shifts':[0,null,4,5]                     | shifts   | [correct,blank,correct,correct]
            'shifts':[0,2]                            | shifts   | [correct,correct,blank,blank]
            'shifts':[0,99,4,5]                       | shifts   | [correct,wrong,correct,correct]
            'shifts':[0,2,2,4,5]                      | shifts   | [correct,correct,wrong,correct,correct]
            'compared':[6,2,1,7]                      | compared | [correct,wrong,correct,correct]
            'compared':[6,1,1,7,1]                    | compared | [correct,correct,correct,correct,wrong]
            'table':[0,0,1,2,1,0,1],'shifts':[0,4,5]  | shifts   | [correct,carried,correct]
            'table':[0,0,1,2,1,0,1],'compared':[6,1,7]   | compared | [correct,carried,correct]
            'table':[0,0,1,2,1,0,1],'compared':[6,1,1,7] | compared | [correct,correct,correct,correct]
            """)
    void eachRowGetsAMark(String answer, String part, String marks) {
        assertThat(marksOf(mark("kmp-trace", KMP, answer), part)).isEqualTo(marks);
    }

    @Test
    void theRightNumberOfCirclesOnTheWrongSymbolsIsWrong() {
        Problem problem = pose("kmp-trace", KMP).asking(List.of("shifts", "compared"));
        Map<String, String> form =
                new HashMap<>(onThePage(tableOf(problem).key().rows()).fields());
        form.put("compared.0", "０ 1, 2 – 5");
        assertThat(problem.mark(problem.readForm(form)).isPerfect()).isTrue();
        form.put("compared.1", "2");
        assertThat(marksOf(problem.mark(problem.readForm(form)), "compared"))
                .isEqualTo("[correct,wrong,correct,correct]");
        form.put("compared.1", "5-99");
        assertThat(problem.unreadable(problem.readForm(form))).containsOnlyKeys("compared.1");
    }

    /**
     * The run of a student who trusts a π table, written as the textbook's loop; none if the table does not move on.
     */
    private static List<Trace.Row> following(int[] pi, Word p, Word t) {
        Map<Integer, List<Integer>> rows = new TreeMap<>();
        for (int i = 0, k = 0; i < t.length(); ) {
            rows.computeIfAbsent(i - k, shift -> new ArrayList<>()).add(i);
            boolean equal = t.at(i) == p.at(k);
            i += equal || k == 0 ? 1 : 0;
            k += equal ? 1 : 0;
            if (k == p.length() || (!equal && k > 0)) {
                if (pi[k - 1] >= k) {
                    return List.of();
                }
                i -= Math.min(0, pi[k - 1]);
                k = Math.max(0, pi[k - 1]);
            }
        }
        return rows.entrySet().stream()
                .map(row -> new Trace.Row(row.getKey(), row.getValue(), false))
                .toList();
    }

    @Test
    void aRunThatFollowsTheStudentsOwnTableIsCarriedHoweverWildTheTable() {
        Random random = new Random(3);
        int carried = 0;
        for (Given given : GeneratedProblems.givens("kmp-trace", 300)) {
            Problem problem = given.pose().asking(List.of("table", "shifts", "compared", "comparisons"));
            int[] pi = TableConvention.PI.table(given.get(Params.PATTERN));
            for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
                pi[random.nextInt(pi.length)] =
                        List.of(-99999999, -7, -1, 0, 0, 1, 1, 2, 3, 99).get(random.nextInt(10));
            }
            List<Trace.Row> run = following(pi, given.get(Params.PATTERN), given.get(Params.TEXT));
            Marks marks = problem.mark(problem.readJson(Json.parse("{\"table\":%s,\"comparisons\":%d}"
                            .formatted(Arrays.toString(pi), new Trace(run).comparisons())))
                    .with(onThePage(run)));
            for (Part part : run.isEmpty() ? List.<Part>of() : problem.parts().subList(1, 4)) {
                if (marks.of(part).tally().formula() != Tally.Formula.BLIND) {
                    assertThat(marks.of(part).overall())
                            .as("%s of %s with %s", part.name(), given, Arrays.toString(pi))
                            .isIn(Mark.CORRECT, Mark.CARRIED);
                }
                carried += marks.of(part).overall() == Mark.CARRIED ? 1 : 0;
            }
        }
        assertThat(carried).isGreaterThan(200);
    }

    @Test
    void aTableThatDoesNotMoveThePatternIsPointedOut() {
        Marks marks = mark("kmp-trace", KMP, "'table':[0,0,1,2,5,0,1],'shifts':[0]");
        assertThat(marks.json().at("/parts/shifts/remarks/0").asString()).contains("does not move the pattern");
    }

    @Test
    void aSlipInOneShiftCostsOneWrongMarkAndIsSeldomCalledAMistake() {
        Random random = new Random(4);
        int named = 0;
        for (Problem problem : tables("boyer-moore-trace")) {
            SlidingPattern sliding = tableOf(problem).sliding();
            List<Trace.Row> rows = new ArrayList<>(tableOf(problem).key().rows());
            int slip = 1 + random.nextInt(rows.size() - 2);
            int from = rows.get(slip).shift() + 1;
            rows.subList(slip, rows.size()).clear();
            Word rest = sliding.text().suffix(sliding.text().length() - from);
            Traces.boyerMoore(sliding.pattern(), rest, Stop.LAST_SHIFT)
                    .rows()
                    .forEach(row -> rows.add(new Trace.Row(
                            row.shift() + from,
                            row.positions().stream().map(at -> at + from).toList(),
                            row.match())));
            Marks marks = problem.mark(onThePage(rows));

            assertThat(marks.verdicts().values())
                    .extracting(verdict -> verdict.tally().wrong())
                    .containsExactly(1, 0);
            assertThat(marks.score().doubleValue()).isBetween(0.7, 0.99);
            named += marks.mistakes().size();
        }
        assertThat(named).isLessThanOrEqualTo(3);
    }

    @Test
    void halfTheRowsEarnAboutHalf() {
        for (String kind : TRACES) {
            assertThat(average(kind, problem -> {
                        List<Trace.Row> rows = tableOf(problem).key().rows();
                        return onThePage(rows.subList(0, rows.size() / 2));
                    }))
                    .as(kind)
                    .isBetween(0.4, 0.6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"every shift, first circled", "every shift, all circled", "all 1", "counting", "at random"})
    void noEffortEarnsNothing(String guess) {
        Random random = new Random(5);
        for (String kind : TRACES) {
            assertThat(average(kind, problem -> {
                        SlidingPattern sliding = tableOf(problem).sliding();
                        Map<String, String> form = new HashMap<>();
                        for (int i = 0; i <= sliding.lastShift(); i++) {
                            List<Integer> window = sliding.window(i);
                            form.put("shifts." + i, guess.equals("all 1") ? "1" : String.valueOf(i));
                            form.put(
                                    "compared." + i,
                                    switch (guess) {
                                        case "all 1" -> "1";
                                        case "counting" -> i + "×";
                                        case "at random" ->
                                            Circles.write(window.subList(0, 1 + random.nextInt(window.size())), 0);
                                        default ->
                                            Circles.write(
                                                    guess.endsWith("all circled") ? window : window.subList(0, 1), 0);
                                    });
                        }
                        return problem.readForm(form);
                    }))
                    .as(kind)
                    .isLessThanOrEqualTo(0.1);
        }
    }
}
