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

/** Gathers the errors of one file, so that its author hears of them all at once. */
public final class ErrorCollector {

    private static final int MOST = 500;

    private final String file;
    private final Set<YamlError> found = new LinkedHashSet<>();
    private int reports;

    public ErrorCollector(String file) {
        this.file = file;
    }

    void add(int line, int column, Text cause) {
        reports++;
        found.add(new YamlError(file, line, column, cause));
        if (found.size() == MOST) {
            found.add(new YamlError(file, line, column, Text.of("worksheet.too-many-faults")));
            throw failure();
        }
    }

    public void add(Node at, Text cause) {
        Mark mark = at.getStartMark().orElseThrow();
        add(mark.getLine() + 1, mark.getColumn() + 1, cause);
    }

    /** Reads a node; a {@link BadInputException} becomes a fault at that node, and gives nothing. */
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

    /** For an error after which nothing more can be read. */
    BadYamlException fatal(int line, int column, Text cause) {
        add(line, column, cause);
        return failure();
    }

    public BadYamlException fatal(Node at, Text cause) {
        add(at, cause);
        return failure();
    }

    /** How often a fault was reported, even one that was known already. */
    public int count() {
        return reports;
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw failure();
        }
    }

    BadYamlException failure() {
        return new BadYamlException(found.stream()
                .sorted(comparingInt(YamlError::line).thenComparingInt(YamlError::column))
                .toList());
    }
}
