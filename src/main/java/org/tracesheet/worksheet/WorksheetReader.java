package org.tracesheet.worksheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.tracesheet.exercise.Kind;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.question.Conventions;
import org.tracesheet.worksheet.question.Pool;
import org.tracesheet.worksheet.question.Question;
import org.tracesheet.worksheet.question.QuestionReader;
import org.tracesheet.worksheet.question.RecipeChecker;
import org.tracesheet.worksheet.rules.RulesReader;
import org.tracesheet.worksheet.rules.WorksheetRules;
import org.tracesheet.worksheet.yaml.ErrorCollector;
import org.tracesheet.worksheet.yaml.TimeReader;
import org.tracesheet.worksheet.yaml.YamlFile;
import org.tracesheet.worksheet.yaml.YamlMapping;
import org.tracesheet.worksheet.yaml.YamlValues;

/** Reads one worksheet: its own settings and its pools. Other readers take its rules and each question. */
final class WorksheetReader {

    static final List<String> KEYS = Stream.of(
                    List.of("title", "description", "questions", "difficulty"), RulesReader.KEYS, Conventions.KEYS)
            .flatMap(List::stream)
            .toList();
    static final List<String> POOL_KEYS = List.of("pick", "from", "points", "attempts");

    private final String file;
    private final CourseSettings course;
    private final boolean tryGenerators;
    private final ErrorCollector errors;
    private final RecipeChecker checker = new RecipeChecker();
    private int questionCount;

    WorksheetReader(String file, CourseSettings course, boolean tryGenerators) {
        this.file = file;
        this.course = course;
        this.tryGenerators = tryGenerators;
        this.errors = new ErrorCollector(file);
    }

    Worksheet read(String source) {
        YamlMapping fields = YamlFile.parse(source, errors);
        fields.allowOnly(KEYS);
        String title = fields.require("title", YamlValues::title).orElse("");
        String description = fields.get("description", YamlValues::markdown).orElse("");
        WorksheetRules rules = new RulesReader(fields, errors, new TimeReader(course.zone())).read();
        QuestionReader reader = new QuestionReader(fields, course.conventions(), errors);
        ToIntFunction<Kind> attempts = defaultAttempts(rules, fields.has("attempts"));
        List<Pool> pools = new ArrayList<>();
        for (Node entry : fields.require("questions", WorksheetReader::list).orElse(List.of())) {
            pool(entry, reader, attempts).ifPresent(pools::add);
        }
        errors.throwIfAny();
        String name = file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)\\.ya?ml$", "");
        return new Worksheet(name, title, description, rules, withIds(pools), source);
    }

    /** Unless the author says otherwise, a graded choice whose score is shown gets one attempt: a few would find it. */
    private static ToIntFunction<Kind> defaultAttempts(WorksheetRules rules, boolean written) {
        boolean tellsScores = rules.mode().counts() && rules.showMarks().isImmediate();
        return kind -> kind.isGuessable() && tellsScores && !written ? 1 : rules.attempts();
    }

    private Optional<Pool> pool(Node entry, QuestionReader reader, ToIntFunction<Kind> attempts) {
        if (isPool(entry)) {
            return pool(YamlMapping.of(entry, errors), reader, attempts);
        }
        return question(entry, reader, BigDecimal.ONE, attempts).map(question -> new Pool(1, List.of(question)));
    }

    private Optional<Pool> pool(YamlMapping fields, QuestionReader reader, ToIntFunction<Kind> defaultAttempts) {
        fields.allowOnly(POOL_KEYS);
        BigDecimal points = fields.get("points", YamlValues::points).orElse(BigDecimal.ONE);
        Optional<Integer> written = fields.get("attempts", RulesReader::attempts);
        ToIntFunction<Kind> attempts = kind -> written.orElse(defaultAttempts.applyAsInt(kind));
        List<Node> entries = fields.require("from", WorksheetReader::list).orElse(List.of());
        List<Question> from = entries.stream()
                .flatMap(entry -> question(entry, reader, points, attempts).stream())
                .toList();
        if (from.stream().anyMatch(other -> other.points().compareTo(from.get(0).points()) != 0)) {
            fields.reject("from", Text.of("worksheet.pool.unequal"));
        }
        int most = entries.isEmpty() ? Worksheet.MAX_QUESTIONS : entries.size();
        return fields.require("pick", node -> YamlValues.count(node, most)).map(pick -> new Pool(pick, from));
    }

    private Optional<Question> question(
            Node entry, QuestionReader reader, BigDecimal points, ToIntFunction<Kind> attempts) {
        if (++questionCount > Worksheet.MAX_QUESTIONS) {
            throw errors.fatal(entry, Text.of("worksheet.too-many-questions", Worksheet.MAX_QUESTIONS));
        }
        if (isPool(entry) || YamlValues.isEmpty(entry)) {
            errors.add(entry, isPool(entry) ? Text.of("worksheet.pool.nested") : Text.of("worksheet.question.empty"));
            return Optional.empty();
        }
        YamlMapping fields = entry instanceof MappingNode
                ? YamlMapping.of(entry, errors)
                : YamlMapping.shortFor("kind", entry, errors);
        Optional<Question> question = reader.read(fields, points, attempts);
        if (tryGenerators) {
            question.ifPresent(it -> checker.objectionTo(it).ifPresent(cause -> errors.add(entry, cause)));
        }
        return question;
    }

    private boolean isPool(Node entry) {
        if (!(entry instanceof MappingNode mapping)) {
            return false;
        }
        YamlMapping fields = new YamlMapping(mapping, errors);
        return !fields.has("kind") && (fields.has("pick") || fields.has("from"));
    }

    private static List<Node> list(Node node) {
        if (node instanceof SequenceNode list && !list.getValue().isEmpty()) {
            return list.getValue();
        }
        throw new BadInputException("worksheet.value.not-questions");
    }

    /**
     * Gives each question without an id one after its kind: {@code periods}, {@code periods-2} and so on. That id
     * survives any edit of the question, and any new question except an unnamed one of the same kind above it.
     */
    private static List<Pool> withIds(List<Pool> pools) {
        Set<String> taken = new HashSet<>();
        pools.forEach(pool -> pool.from().forEach(question -> taken.add(question.id())));
        List<Pool> withIds = new ArrayList<>();
        for (Pool pool : pools) {
            List<Question> from = new ArrayList<>();
            for (Question question : pool.from()) {
                from.add(question.id().isEmpty() ? question.withId(freeId(question.kind(), taken)) : question);
            }
            withIds.add(new Pool(pool.pick(), List.copyOf(from)));
        }
        return List.copyOf(withIds);
    }

    private static String freeId(String kind, Set<String> taken) {
        String id = kind;
        for (int number = 2; !taken.add(id); number++) {
            id = kind + "-" + number;
        }
        return id;
    }
}
