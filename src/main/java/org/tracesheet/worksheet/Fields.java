package org.tracesheet.worksheet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Nearest;
import org.tracesheet.language.Text;

/** The {@code key: value} lines of one YAML mapping. A value that cannot be read is reported, and counts as absent. */
final class Fields {

    private static final String MERGE = "<<";

    private final Node node;
    private final Faults faults;
    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();
    private final Set<String> misspelt = new HashSet<>();

    Fields(MappingNode mapping, Faults faults) {
        this.node = mapping;
        this.faults = faults;
        mapping.getValue().forEach(this::enter);
        NodeTuple merge = entries.remove(MERGE);
        if (merge != null) {
            for (Node other : Values.items(merge.getValueNode())) {
                faults.read(other, it -> of(it, faults)).ifPresent(it -> it.entries.forEach(entries::putIfAbsent));
            }
        }
    }

    static Fields of(Node node, Faults faults) {
        if (node instanceof MappingNode mapping) {
            return new Fields(mapping, faults);
        }
        throw new BadInput("worksheet.value.not-settings");
    }

    /** A lone value as the short form of {@code key: value}. */
    static Fields shortFor(String key, Node value, Faults faults) {
        Node name = new ScalarNode(Tag.STR, true, key, ScalarStyle.PLAIN, value.getStartMark(), value.getStartMark());
        List<NodeTuple> entry = List.of(new NodeTuple(name, value));
        return new Fields(
                new MappingNode(Tag.MAP, true, entry, FlowStyle.BLOCK, value.getStartMark(), value.getEndMark()),
                faults);
    }

    private void enter(NodeTuple entry) {
        if (!(entry.getKeyNode() instanceof ScalarNode key)) {
            faults.add(entry.getKeyNode(), Text.of("worksheet.value.not-text"));
            return;
        }
        NodeTuple first = entries.putIfAbsent(key.getValue(), entry);
        if (first != null) {
            int line = first.getKeyNode().getStartMark().orElseThrow().getLine() + 1;
            faults.add(key, Text.of("worksheet.key.repeated", Values.clip(key.getValue()), line));
        }
    }

    List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    <T> Optional<T> get(String key, Function<Node, T> reader) {
        NodeTuple entry = entries.get(key);
        if (entry == null) {
            return Optional.empty();
        }
        if (Values.isEmpty(entry.getValueNode())) {
            faults.add(entry.getKeyNode(), Text.of("worksheet.key.empty", Values.clip(key)));
            return Optional.empty();
        }
        return faults.read(entry.getValueNode(), reader);
    }

    /** A key that is missing because it is misspelt is reported once, by an earlier {@link #allowOnly}. */
    <T> Optional<T> require(String key, Function<Node, T> reader) {
        if (!has(key) && !misspelt.contains(key)) {
            faults.add(node, Text.of("worksheet.key.missing", key));
        }
        return get(key, reader);
    }

    /** Reports a fault at the value of a key, or at the start of the mapping when the key is not there. */
    void reject(String key, Text cause) {
        NodeTuple entry = entries.get(key);
        faults.add(entry == null ? node : entry.getValueNode(), cause);
    }

    void allowOnly(List<String> known) {
        entries.forEach((key, entry) -> {
            if (!known.contains(key)) {
                faults.add(entry.getKeyNode(), Values.unknown(key, known));
                Nearest.to(key, known).ifPresent(misspelt::add);
            }
        });
    }
}
