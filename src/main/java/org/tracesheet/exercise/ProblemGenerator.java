package org.tracesheet.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/**
 * Draws problems from a recipe until one is worth setting. First a pilot run, the same on every JVM, finds whether the
 * recipe can expose its mistakes clearly, and how many hard steps are typical. Every seed's problem must match that.
 */
final class ProblemGenerator {

    private static final int PILOT_DRAWS = 1_500;
    private static final int PILOT_SIZE = 24;
    private static final int DRAWS = 3_000;

    /** A drawn problem that exposes enough mistakes; it is clear if none of them could pass for a lone slip. */
    private record Candidate(Given given, Set<String> mistakes, boolean clear, int hardSteps) {}

    private final Recipe recipe;
    private final List<Candidate> samples;
    private final boolean fixed;
    private final boolean clearOnly;
    private final int typicalHardSteps;

    ProblemGenerator(Recipe recipe) {
        this.recipe = recipe;
        SeededRandom random = new SeededRandom(0);
        Optional<Candidate> fixedByAuthor = fixedProblem(random);
        fixed = fixedByAuthor.isPresent();
        List<Candidate> found = fixedByAuthor.map(List::of).orElseGet(() -> pilot(random));
        clearOnly = found.stream().filter(Candidate::clear).count() >= PILOT_SIZE;
        List<Candidate> ranked = found.stream()
                .filter(candidate -> candidate.clear() || !clearOnly)
                .sorted(Comparator.comparingInt(Candidate::hardSteps))
                .toList();
        typicalHardSteps = ranked.get(ranked.size() / 2).hardSteps();
        samples = ranked.stream()
                .filter(candidate -> isTypical(candidate.hardSteps()))
                .toList();
    }

    boolean isFixed() {
        return fixed;
    }

    Given generate(long seed) {
        return generate(seed, this::isTypical, candidate -> candidate.clear() || !clearOnly);
    }

    /** For practice, where exposing the mistake matters more than being as hard as everyone else's problem. */
    Given generateExposing(String mistake, long seed) {
        return generate(
                seed, hardSteps -> true, candidate -> candidate.mistakes().contains(mistake));
    }

    /** The hard steps are tested first, since finding the mistakes that a problem exposes is slow. */
    private Given generate(long seed, IntPredicate wantedHardSteps, Predicate<Candidate> wanted) {
        SeededRandom random =
                new SeededRandom(seed + ((long) recipe.kind().name().hashCode() << 32));
        for (int i = 0; i < DRAWS && !fixed; i++) {
            try {
                Given given = draw(random);
                Problem problem = given.pose();
                if (wantedHardSteps.test(problem.hardSteps()) && wanted.test(exposingEnough(given, problem))) {
                    return given;
                }
            } catch (BadInputException unfit) {
                // Many draws are unfit. The pilot run has shown that not all are.
            }
        }
        return random.pick(samples).given();
    }

    private boolean isTypical(int hardSteps) {
        return Math.abs(hardSteps - typicalHardSteps) <= Math.max(1, typicalHardSteps / 6);
    }

    /** An author who fixes every given gets that problem, instructive or not. */
    private Optional<Candidate> fixedProblem(SeededRandom random) {
        Draw draw = new Draw(recipe, random);
        try {
            recipe.kind().draw(draw);
        } catch (BadInputException unfit) {
            if (!random.isUsed()) {
                throw unfit;
            }
        }
        Given given = draw.finish();
        return random.isUsed() ? Optional.empty() : Optional.of(candidate(given, given.pose()));
    }

    private List<Candidate> pilot(SeededRandom random) {
        Map<JsonNode, Candidate> found = new LinkedHashMap<>();
        List<Text> rejections = new ArrayList<>();
        int clear = 0;
        for (int i = 0; i < PILOT_DRAWS && clear < PILOT_SIZE; i++) {
            try {
                Given given = draw(random);
                Candidate candidate = exposingEnough(given, given.pose());
                if (found.putIfAbsent(given.json(), candidate) == null && candidate.clear()) {
                    clear++;
                }
            } catch (BadInputException unfit) {
                rejections.add(unfit.text());
            }
        }
        if (found.isEmpty()) {
            Map<String, List<Text>> byReason =
                    rejections.stream().collect(Collectors.groupingBy(Text::key, TreeMap::new, Collectors.toList()));
            List<Text> commonest = Collections.max(byReason.values(), Comparator.comparingInt(List::size));
            throw new BadInputException("recipe.unmet", commonest.get(0));
        }
        return List.copyOf(found.values());
    }

    private Given draw(SeededRandom random) {
        Draw draw = new Draw(recipe, random);
        recipe.kind().draw(draw);
        if (draw.isOffensive()) {
            throw new BadInputException("recipe.offensive");
        }
        return draw.finish();
    }

    private Candidate exposingEnough(Given given, Problem problem) {
        Candidate candidate = candidate(given, problem);
        if (candidate.mistakes().size() < recipe.kind().mistakesToExpose()) {
            throw new BadInputException("recipe.too-easy");
        }
        return candidate;
    }

    /** An easy problem is too short to show every mistake twice and still be varied, so it need not. */
    private Candidate candidate(Given given, Problem problem) {
        List<ExposedMistake> exposed =
                problem.asking(given.kind().diagnosticParts()).exposedMistakes();
        return new Candidate(
                given,
                exposed.stream().map(ExposedMistake::mistake).collect(Collectors.toSet()),
                recipe.difficulty() == Difficulty.EASY || exposed.stream().noneMatch(ExposedMistake::likeASlip),
                problem.hardSteps());
    }
}
