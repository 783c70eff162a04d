package org.tracesheet.worksheet.yaml;

import static java.util.Comparator.comparingInt;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.Node;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Collects the errors of one file, so that its author is told of them all at once. */
public final class ErrorCollector {

    private static final int MAX_SIZE = 500;

    private final String file;
    private final Set<YamlError> found = new LinkedHashSet<>();
    private int reports;

    public ErrorCollector(String file) {
        this.file = file;
    }

    void add(int line, int column, Text cause) {
        reports++;
        found.add(new YamlError(file, line, column, cause));
        if (found.size() == MAX_SIZE) {
            found.add(new YamlError(file, line, column, Text.of("worksheet.too-many-faults")));
            throw failure();
        }
    }

    public void add(Node at, Text cause) {
        Mark mark = at.getStartMark().orElseThrow();
        add(mark.getLine() + 1, mark.getColumn() + 1, cause);
    }

    /** Reads a node. A {@link BadInputException} becomes an error at that node, and an empty result. */
    public <T> Optional<T> read(Node node, Function<Node, T> reader) {
        try {
            return Optional.of(reader.apply(node));
        } catch (BadYamlException fatal) {
            throw fatal;
        } catch (BadInputException bad) {
            add(node, bad.text());
            return Optional.empty();
        }
    }

    /** Adds an error after which nothing more can be read, and returns the exception to throw. */
    BadYamlException fatal(int line, int column, Text cause) {
        add(line, column, cause);
        return failure();
    }

    public BadYamlException fatal(Node at, Text cause) {
        add(at, cause);
        return failure();
    }

    /** How many errors were reported, repeats included. */
    public int count() {
        return reports;
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw failure();
        }
    }

    private BadYamlException failure() {
        return new BadYamlException(found.stream()
                .sorted(comparingInt(YamlError::line).thenComparingInt(YamlError::column))
                .toList());
    }
}
