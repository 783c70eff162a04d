package org.tracesheet.exercise.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * The mistakes that one part recognises, likeliest first, and the diagnosis of a wrong answer for every shape. A shape
 * only counts a mistake's <em>strays</em>: the cells, items or rows of the answer that the mistake does not explain.
 *
 * @param <T> how the shape describes a mistake: by a faulty rule, or by the answer that it leads to
 */
public final class KnownMistakes<T> {

    /** A minor mistake is recognised, but exposing it does not make a problem worth setting. */
    public record Mistake<T>(Verdict.Diagnosis diagnosis, T effect, boolean minor) {}

    /** The strays of a mistake that explains none of what is wrong. */
    public static final int UNEXPLAINED = Integer.MAX_VALUE;

    /** In a shorter answer, allowing for a stray slip would let a mistake explain almost anything. */
    private static final int FEWEST_PLACES_FOR_A_STRAY = 6;

    private final List<Mistake<T>> mistakes = new ArrayList<>();

    /** Whether an answer with this many cells or items, and this many wrong, may hold a slip as well as a mistake. */
    public static boolean allowsStray(int places, int wrong) {
        return wrong > 1 && places >= FEWEST_PLACES_FOR_A_STRAY;
    }

    public void add(Verdict.Diagnosis diagnosis, T effect, boolean minor) {
        mistakes.add(new Mistake<>(diagnosis, effect, minor));
    }

    public List<String> names() {
        return mistakes.stream().map(mistake -> mistake.diagnosis().mistake()).toList();
    }

    /** The mistakes, other than minor ones, that make the answer wrong in at least one place. */
    public List<ExposedMistake> exposed(ToIntFunction<T> wrongPlaces, Function<T, RawAnswer> answer) {
        List<ExposedMistake> exposed = new ArrayList<>();
        for (Mistake<T> mistake : mistakes) {
            int wrong = mistake.minor() ? 0 : wrongPlaces.applyAsInt(mistake.effect());
            if (wrong > 0) {
                String name = mistake.diagnosis().mistake();
                exposed.add(new ExposedMistake(name, wrong == 1, () -> answer.apply(mistake.effect())));
            }
        }
        return exposed;
    }

    /** The mistakes that explain the whole answer; failing those, if a stray is allowed, all of it but one place. */
    public List<Mistake<T>> bestFits(boolean strayAllowed, ToIntFunction<Mistake<T>> strays) {
        Map<Integer, List<Mistake<T>>> byStrays = mistakes.stream().collect(Collectors.groupingBy(strays::applyAsInt));
        return byStrays.getOrDefault(0, strayAllowed ? byStrays.getOrDefault(1, List.of()) : List.of());
    }

    public List<Verdict.Diagnosis> diagnose(boolean strayAllowed, ToIntFunction<Mistake<T>> strays) {
        return bestFits(strayAllowed, strays).stream().map(Mistake::diagnosis).toList();
    }
}
