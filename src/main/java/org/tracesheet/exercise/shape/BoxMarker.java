package org.tracesheet.exercise.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.shape.grid.Cell;

/** Marks {@link Boxes}, and looks for the mistake behind the wrong ones. */
final class BoxMarker<T> {

    private static final int FEWEST_BOXES_FOR_A_STRAY = 6;
    private static final int FEWEST_TO_TELL_BLIND = 3;

    private final BoxFields<T> form;
    private final List<Boxes.BoxRule<T>> rules = new ArrayList<>();
    private final Map<String, List<T>> mistakes = new LinkedHashMap<>();
    private @Nullable Function<Map<Integer, T>, Optional<Boxes.Objection>> judge;
    private Function<T, ?> essence = value -> value;

    BoxMarker(BoxFields<T> form) {
        this.form = form;
    }

    void follow(Boxes.BoxRule<T> rule) {
        rules.add(rule);
    }

    void judge(Function<Map<Integer, T>, Optional<Boxes.Objection>> validity, Function<T, ?> comparedBy) {
        judge = validity;
        essence = comparedBy;
    }

    void recognise(String mistake, List<T> leadsTo) {
        mistakes.put(mistake, leadsTo);
    }

    Verdict verdict(Map<Integer, T> filled, EarlierWork work, Supplier<List<Step>> working) {
        List<Mark> marks = marks(filled, work);
        // Only JSON can change a given box. It then counts as one more box, and a wrong one.
        List<Mark> counted = IntStream.range(0, marks.size())
                .filter(index -> index >= form.prefilled() || marks.get(index) == Mark.WRONG)
                .mapToObj(marks::get)
                .toList();
        int slip = marks.indexOf(Mark.WRONG);
        if (slip < 0) {
            return new Verdict(Tally.table(counted, counted.size()), marks, List.of(), List.of(), List.of());
        }
        boolean blind = isBlind(filled);
        // A step of the key says nothing about an answer that need not be the key, or that has left it already.
        boolean pointless = judge != null || marks.subList(0, slip).contains(Mark.CARRIED);
        return new Verdict(
                blind ? Tally.of(Tally.Formula.BLIND, counted.size(), counted) : Tally.table(counted, blindWrong()),
                marks,
                blind ? List.of() : diagnose(filled, Collections.frequency(marks, Mark.WRONG)),
                pointless
                        ? List.of()
                        : working.get().stream()
                                .filter(step -> form.field(slip).equals(step.fills()))
                                .toList(),
                objection(filled).map(Boxes.Objection::reason).stream().toList());
    }

    /** Whether most boxes are filled in, all with one value, and that is not simply right. */
    boolean isBlind(Map<Integer, T> filled) {
        int[] boxes = form.asked().filter(filled::containsKey).toArray();
        return boxes.length >= Math.max(FEWEST_TO_TELL_BLIND, form.asked().count() / 2 + 1)
                && Arrays.stream(boxes).mapToObj(filled::get).distinct().count() == 1
                && differences(filled, form.key()) > 0;
    }

    List<ExposedMistake> traps() {
        List<ExposedMistake> traps = new ArrayList<>();
        mistakes.forEach((mistake, values) -> {
            int wrong = countWrong(values::get);
            if (wrong > 0) {
                traps.add(new ExposedMistake(mistake, wrong == 1, () -> form.typed(values)));
            }
        });
        return traps;
    }

    private List<Mark> marks(Map<Integer, T> filled, EarlierWork work) {
        Optional<Boxes.Objection> objection = objection(filled);
        boolean valid = judge != null && objection.isEmpty() && form.asked().allMatch(filled::containsKey);
        Set<Integer> blamed = objection.map(Boxes.Objection::boxes).orElse(Set.of());
        List<T> own = form.orKey(filled);
        List<Mark> marks = new ArrayList<>();
        for (int index = 0; index < own.size(); index++) {
            if (!filled.containsKey(index)) {
                marks.add(Mark.BLANK);
            } else if (valid || (alike(own.get(index), form.key().get(index)) && !blamed.contains(index))) {
                marks.add(Mark.CORRECT);
            } else {
                marks.add(index >= form.prefilled() && follows(index, own, work) ? Mark.CARRIED : Mark.WRONG);
            }
        }
        return marks;
    }

    private boolean follows(int index, List<T> own, EarlierWork work) {
        return rules.stream()
                .flatMap(rule -> Cell.unlessStuck(() -> rule.valueAt(index, own, work)).stream())
                .anyMatch(own.get(index)::equals);
    }

    private Optional<Boxes.Objection> objection(Map<Integer, T> filled) {
        return judge == null ? Optional.empty() : judge.apply(filled);
    }

    /** The fewest wrong boxes that one value everywhere gets, or values that are all alike; but at least 2. */
    private int blindWrong() {
        int asked = (int) form.asked().count();
        int fewest = form.key().stream()
                .distinct()
                .mapToInt(value -> judge == null
                        ? countWrong(index -> value)
                        : differences(form.filledWith(index -> value), form.key()))
                .filter(wrong -> wrong > 0)
                .min()
                .orElse(asked);
        return Math.max(1, Math.min(asked, Math.max(2, fewest)));
    }

    private int countWrong(IntFunction<T> value) {
        return Collections.frequency(marks(form.filledWith(value), EarlierWork.NONE), Mark.WRONG);
    }

    private List<Verdict.Diagnosis> diagnose(Map<Integer, T> filled, int wrong) {
        int allowed = wrong > 1 && filled.size() >= FEWEST_BOXES_FOR_A_STRAY ? 1 : 0;
        Map<String, Integer> strays = new LinkedHashMap<>();
        traps().forEach(exposed -> strays.put(
                exposed.mistake(), differences(filled, Objects.requireNonNull(mistakes.get(exposed.mistake())))));
        int fewest = strays.values().stream().reduce(allowed, Math::min);
        return differences(filled, form.key()) <= fewest
                ? List.of()
                : strays.entrySet().stream()
                        .filter(fit -> fit.getValue() == fewest)
                        .map(fit -> Verdict.Diagnosis.of(fit.getKey()))
                        .toList();
    }

    private int differences(Map<Integer, T> filled, List<T> values) {
        return (int) filled.entrySet().stream()
                .filter(box -> !alike(box.getValue(), values.get(box.getKey())))
                .count();
    }

    private boolean alike(T first, T second) {
        return essence.apply(first).equals(essence.apply(second));
    }
}
