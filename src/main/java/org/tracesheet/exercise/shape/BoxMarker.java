package org.tracesheet.exercise.shape;

import static org.tracesheet.exercise.marking.KnownMistakes.UNEXPLAINED;
import static org.tracesheet.exercise.marking.RuleStuckException.unlessStuck;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.tracesheet.exercise.marking.CellMarker;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.KnownMistakes;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;

/** Marks one student's {@link Boxes}, and points at the step that fills the first wrong one. */
final class BoxMarker<T> extends CellMarker<T> {

    private final Boxes<T> boxes;
    private final BoxFields<T> form;
    private final EarlierWork work;
    private final Optional<Boxes.Objection> objection;

    BoxMarker(Boxes<T> boxes, Map<Integer, T> filled, EarlierWork work) {
        super(boxes.form().asked(), filled);
        this.boxes = boxes;
        this.form = boxes.form();
        this.work = work;
        this.objection = boxes.validator == null ? Optional.empty() : boxes.validator.apply(filled);
    }

    @Override
    protected List<Mark> marks() {
        boolean valid =
                boxes.validator != null && objection.isEmpty() && form.asked().allMatch(filled::containsKey);
        Set<Integer> blamed = objection.map(Boxes.Objection::boxes).orElse(Set.of());
        List<T> own = form.orKey(filled);
        List<Mark> marks = new ArrayList<>();
        for (int index = 0; index < own.size(); index++) {
            boolean right = valid || (alike(own.get(index), form.key().get(index)) && !blamed.contains(index));
            marks.add(filled.containsKey(index) ? Mark.of(right, !right && follows(index, own)) : Mark.BLANK);
        }
        return marks;
    }

    @Override
    protected boolean differsFromKey() {
        return differences(filled, form.key()) > 0;
    }

    @Override
    protected Stream<T> constants() {
        return form.key().stream();
    }

    /** One value everywhere is seldom valid, so with a validator the values need only be alike. */
    @Override
    protected int countWrong(IntFunction<T> fill, int enough) {
        return boxes.validator == null ? boxes.countWrong(fill) : differences(form.filledWith(fill), form.key());
    }

    @Override
    protected Verdict withFeedback(Tally tally, List<Mark> marks, boolean blind) {
        int firstWrong = marks.indexOf(Mark.WRONG);
        // A step of the key says nothing about an answer that need not be the key, or that has left it already.
        List<Step> pointers =
                boxes.validator != null || marks.subList(0, firstWrong).contains(Mark.CARRIED)
                        ? List.of()
                        : boxes.steps().stream()
                                .filter(step -> form.field(firstWrong).equals(step.fills()))
                                .toList();
        boolean strayAllowed = KnownMistakes.allowsStray(filled.size(), tally.wrong());
        List<Verdict.Diagnosis> diagnoses = blind ? List.of() : boxes.diagnose(strayAllowed, this::strays);
        return new Verdict(
                tally,
                marks,
                diagnoses,
                pointers,
                objection.map(Boxes.Objection::reason).stream().toList());
    }

    /** A mistake counts only if the answer is nearer to it than to the key. */
    private int strays(List<T> faulty) {
        int strays = differences(filled, faulty);
        return strays < differences(filled, form.key()) ? strays : UNEXPLAINED;
    }

    private boolean follows(int index, List<T> own) {
        return index >= form.prefilled()
                && boxes.rules.stream()
                        .flatMap(rule -> unlessStuck(() -> rule.valueAt(index, own, work)).stream())
                        .anyMatch(own.get(index)::equals);
    }

    private int differences(Map<Integer, T> answer, List<T> values) {
        return (int) answer.entrySet().stream()
                .filter(box -> !alike(box.getValue(), values.get(box.getKey())))
                .count();
    }

    private boolean alike(T first, T second) {
        return boxes.comparedBy.apply(first).equals(boxes.comparedBy.apply(second));
    }
}
