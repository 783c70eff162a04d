package org.tracesheet.kind.understanding;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Markdown;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.exercise.shape.Choice;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.node.ObjectNode;

/** Pick one or several of an author's options, which each student sees in an order of their own. */
public final class ChoiceKind extends Kind {

    private static final int MAX_OPTIONS = 20;
    private static final int MAX_ORDERS = 1_000_000;
    private static final Param<String> PROMPT = Params.prose("prompt");
    private static final Param<List<String>> OPTIONS = Params.listOf(option("options"), MAX_OPTIONS);
    private static final Param<List<String>> CORRECT = Params.listOf(option("correct"), MAX_OPTIONS);
    private static final Param<Boolean> SEVERAL = Params.flag("several", false);
    private static final Param<String> EXPLANATION = Params.prose("explanation").optional();
    private static final Param<Boolean> SHUFFLE = Params.flag("shuffle", true);
    private static final Param<Integer> ORDER =
            Params.number("order", 1, MAX_ORDERS).optional();

    public ChoiceKind() {
        super("choice", List.of(PROMPT, OPTIONS, CORRECT, SEVERAL, EXPLANATION, SHUFFLE, ORDER), List.of("choice"));
        setMistakesToExpose(0);
    }

    /** With no givens it sets a sample question, for practice and the gallery. */
    @Override
    public void draw(Draw draw) {
        if (Stream.of(PROMPT, OPTIONS, CORRECT)
                .allMatch(param -> draw.find(param).isEmpty())) {
            List<String> options = IntStream.rangeClosed(1, 5)
                    .mapToObj(i -> say("sample." + i).inEnglish())
                    .toList();
            draw.value(PROMPT, () -> say("sample").inEnglish());
            draw.value(OPTIONS, () -> options);
            draw.value(CORRECT, () -> options.subList(0, 2));
            draw.value(EXPLANATION, () -> say("sample.explanation").inEnglish());
        }
        // Check before any random draw, or the generator would report the error as a recipe that cannot be met.
        correct(required(draw, OPTIONS), required(draw, CORRECT));
        required(draw, PROMPT);
        if (draw.find(SHUFFLE).orElseThrow()) {
            draw.number(ORDER, 1, MAX_ORDERS);
        }
    }

    @Override
    public boolean isGuessable() {
        return true;
    }

    @Override
    public Problem pose(Given given) {
        List<String> options = given.get(OPTIONS);
        List<String> shown = given.find(ORDER)
                .filter(order -> given.get(SHUFFLE))
                .map(order -> new SeededRandom(order).shuffled(options))
                .orElse(options);
        List<Text> reasons = given.find(EXPLANATION).map(text -> Text.verbatim(new Markdown(text))).stream()
                .toList();
        Choice choice = new Choice("choice", shown, correct(given), isSeveral(given), reasons);
        return Problem.of(this, Text.verbatim(new Markdown(given.get(PROMPT))), choice);
    }

    /** The student's page must not change, so a key with several options cannot replace one shown as radio buttons. */
    @Override
    public Optional<Given> withKeyOf(Recipe recipe, Given given) {
        Given present = recipe.generate(0);
        boolean sameQuestion = present.get(PROMPT).equals(given.get(PROMPT))
                && present.get(OPTIONS).equals(given.get(OPTIONS));
        if (!sameQuestion
                || correct(present).equals(correct(given))
                || (correct(present).size() > 1 && !isSeveral(given))) {
            return Optional.empty();
        }
        ObjectNode corrected = given.json().put(SEVERAL.name(), isSeveral(given));
        corrected.remove(EXPLANATION.name());
        corrected.setAll(present.json().retain(CORRECT.name(), EXPLANATION.name()));
        return Optional.of(Given.read(this, corrected));
    }

    private static boolean isSeveral(Given given) {
        return given.get(SEVERAL) || correct(given).size() > 1;
    }

    private static List<String> correct(Given given) {
        return correct(given.get(OPTIONS), given.get(CORRECT));
    }

    private <T> T required(Draw draw, Param<T> param) {
        return draw.find(param).orElseThrow(() -> new BadInputException("given.missing", name(), param.name()));
    }

    /** The options that the author names, in the order of the options. */
    private static List<String> correct(List<String> options, List<String> named) {
        if (options.stream().distinct().count() < options.size()) {
            throw new BadInputException("choice.option-twice");
        }
        List<String> resolved =
                named.stream().map(name -> resolve(options, name)).toList();
        List<String> correct = options.stream().filter(resolved::contains).toList();
        if (correct.size() == options.size()) {
            throw new BadInputException("choice.none-wrong");
        }
        return correct;
    }

    /** An option by its text, or by its number from 1 where no option could be taken for a number. */
    private static String resolve(List<String> options, String name) {
        if (options.contains(name)) {
            return name;
        }
        boolean numeric =
                options.stream().anyMatch(option -> Numerals.read(option).isPresent());
        int number = Numerals.read(name).orElse(0);
        if (numeric || number < 1 || number > options.size()) {
            throw new BadInputException(
                    numeric ? "choice.not-a-text" : "choice.not-an-option", Json.excerpt(name), options.size());
        }
        return options.get(number - 1);
    }

    private static Param<String> option(String name) {
        String schema = "{\"type\":[\"string\",\"number\",\"boolean\"]}";
        return Param.of(name, node -> PROMPT.reader().apply(node).strip(), Json::of, schema);
    }
}
