package org.tracesheet.worksheet;

import static java.util.Comparator.comparingInt;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.Node;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** Gathers the errors of one file, so that its author hears of them all at once. */
final class Faults {

    private static final int MOST = 500;

    private final String file;
    private final Set<Fault> found = new LinkedHashSet<>();
    private int reports;

    Faults(String file) {
        this.file = file;
    }

    void add(int line, int column, Text cause) {
        reports++;
        found.add(new Fault(file, line, column, cause));
        if (found.size() == MOST) {
            found.add(new Fault(file, line, column, Text.of("worksheet.too-many-faults")));
            throw failure();
        }
    }

    void add(Node at, Text cause) {
        Mark mark = at.getStartMark().orElseThrow();
        add(mark.getLine() + 1, mark.getColumn() + 1, cause);
    }

    /** Reads a node; a {@link BadInput} becomes a fault at that node, and gives nothing. */
    <T> Optional<T> read(Node node, Function<Node, T> reader) {
        try {
            return Optional.of(reader.apply(node));
        } catch (BadYaml fatal) {
            throw fatal;
        } catch (BadInput bad) {
            add(node, bad.text());
            return Optional.empty();
        }
    }

    /** For an error after which nothing more can be read. */
    BadYaml fatal(int line, int column, Text cause) {
        add(line, column, cause);
        return failure();
    }

    BadYaml fatal(Node at, Text cause) {
        add(at, cause);
        return failure();
    }

    /** How often a fault was reported, even one that was known already. */
    int count() {
        return reports;
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw failure();
        }
    }

    BadYaml failure() {
        return new BadYaml(found.stream()
                .sorted(comparingInt(Fault::line).thenComparingInt(Fault::column))
                .toList());
    }
}
