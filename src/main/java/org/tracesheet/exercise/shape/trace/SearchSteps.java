package org.tracesheet.exercise.shape.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.language.Text;

/** The steps that explain how a {@link SearchRule} gets a row, on the key or on a student's own rows. */
record SearchSteps(SearchRule rule) {

    /** The worked solution: for each row where the pattern goes and, if {@code circled}, what is compared there. */
    List<Step> all(Trace trace, boolean circled) {
        List<Step> steps = new ArrayList<>();
        Trace.Row previous = null;
        for (int index = 0; index < trace.rows().size(); index++) {
            steps.add(placing(index, previous));
            previous = trace.rows().get(index);
            if (circled) {
                steps.add(circling(index, previous));
            }
        }
        Step end = next(trace.rows().size(), previous);
        steps.add(previous == null ? end.filling(ShiftColumn.SHIFTS.field(0)) : end);
        return steps;
    }

    /** Why the pattern goes where it does in this row. */
    Step placing(int index, Trace.@Nullable Row previous) {
        return next(index, previous).filling(ShiftColumn.SHIFTS.field(index));
    }

    /** Which symbols are compared in this row. */
    Step circling(int index, Trace.Row row) {
        SlidingPattern sliding = rule.sliding();
        String field = ShiftColumn.COMPARED.field(index);
        if (row.positions().isEmpty()) {
            return Step.of(Text.of("run.step.nothing", Numerals.show(row.shift() + sliding.base())))
                    .filling(field);
        }
        int known = sliding.window(row.shift()).indexOf(row.positions().get(0));
        Text start = Text.of(
                known > 0 ? "run.step.resume" : sliding.leftwards() ? "run.step.from-right" : "run.step.from-left",
                row.shift() + sliding.base(),
                row.positions().get(0) + sliding.base(),
                known);
        String circles = Circles.write(row.positions(), sliding.base());
        return Step.of(Text.of("run.step.circle", start, outcome(row), circles))
                .filling(field)
                .withFigure(sliding.draw(List.of(row)));
    }

    private Text outcome(Trace.Row row) {
        SlidingPattern sliding = rule.sliding();
        int last = SlidingPattern.last(row);
        if (sliding.agrees(row.shift(), last)) {
            return Text.of(row.match() ? "run.step.match" : "run.step.text-ends");
        }
        return Text.of(
                "run.step.mismatch",
                row.positions().size() - 1,
                last + sliding.base(),
                sliding.text().symbol(last),
                sliding.pattern().symbol(last - row.shift()));
    }

    private Step next(int index, Trace.@Nullable Row previous) {
        SlidingPattern sliding = rule.sliding();
        if (previous == null) {
            return Step.of(Text.of(rule.endsAfter(null) ? "run.step.no-rows" : "run.step.first", sliding.base()));
        }
        if (sliding.stopsAtMatch() && previous.match()) {
            return Step.of(Text.of("run.step.first-match")).withFigure(sliding.draw(List.of(previous)));
        }
        Step reason = rule.reason().apply(previous);
        Optional<Integer> next = rule.after(previous);
        List<Trace.Row> rows = new ArrayList<>(List.of(previous));
        next.ifPresent(shift -> rows.add(new Trace.Row(shift, List.of(), false)));
        Text outcome = next.isPresent()
                ? Text.of("run.step.next", next.get() + sliding.base())
                : Text.of(rule.endsAfter(previous) ? "run.step.end" : "run.stuck");
        List<String> spots = new ArrayList<>(reason.highlights());
        spots.add(ShiftColumn.SHIFTS.field(index - 1));
        return Step.of(Text.of("both", reason.text(), outcome))
                .highlighting(spots)
                .withFigure(sliding.draw(rows));
    }
}
