package org.tracesheet.worksheet.yaml;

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
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.NameSuggester;
import org.tracesheet.language.Text;

/** The {@code key: value} lines of one YAML mapping. A value that cannot be read is reported, and counts as absent. */
public final class YamlMapping {

    private static final String MERGE = "<<";

    private final Node node;
    private final ErrorCollector errors;
    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();
    private final Set<String> misspelt = new HashSet<>();

    public YamlMapping(MappingNode mapping, ErrorCollector errors) {
        this.node = mapping;
        this.errors = errors;
        mapping.getValue().forEach(this::enter);
        NodeTuple merge = entries.remove(MERGE);
        if (merge != null) {
            for (Node other : YamlValues.items(merge.getValueNode())) {
                errors.read(other, it -> of(it, errors)).ifPresent(it -> it.entries.forEach(entries::putIfAbsent));
            }
        }
    }

    public static YamlMapping of(Node node, ErrorCollector errors) {
        if (node instanceof MappingNode mapping) {
            return new YamlMapping(mapping, errors);
        }
        throw new BadInputException("worksheet.value.not-settings");
    }

    /** A lone value as the short form of {@code key: value}. */
    public static YamlMapping shortFor(String key, Node value, ErrorCollector errors) {
        Node name = new ScalarNode(Tag.STR, true, key, ScalarStyle.PLAIN, value.getStartMark(), value.getStartMark());
        List<NodeTuple> entry = List.of(new NodeTuple(name, value));
        return new YamlMapping(
                new MappingNode(Tag.MAP, true, entry, FlowStyle.BLOCK, value.getStartMark(), value.getEndMark()),
                errors);
    }

    private void enter(NodeTuple entry) {
        if (!(entry.getKeyNode() instanceof ScalarNode key)) {
            errors.add(entry.getKeyNode(), Text.of("worksheet.value.not-text"));
            return;
        }
        NodeTuple first = entries.putIfAbsent(key.getValue(), entry);
        if (first != null) {
            int line = first.getKeyNode().getStartMark().orElseThrow().getLine() + 1;
            errors.add(key, Text.of("worksheet.key.repeated", YamlValues.clip(key.getValue()), line));
        }
    }

    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public <T> Optional<T> get(String key, Function<Node, T> reader) {
        NodeTuple entry = entries.get(key);
        if (entry == null) {
            return Optional.empty();
        }
        if (YamlValues.isEmpty(entry.getValueNode())) {
            errors.add(entry.getKeyNode(), Text.of("worksheet.key.empty", YamlValues.clip(key)));
            return Optional.empty();
        }
        return errors.read(entry.getValueNode(), reader);
    }

    /** A key that is missing because it is misspelt is reported once, by an earlier {@link #allowOnly}. */
    public <T> Optional<T> require(String key, Function<Node, T> reader) {
        if (!has(key) && !misspelt.contains(key)) {
            errors.add(node, Text.of("worksheet.key.missing", key));
        }
        return get(key, reader);
    }

    /** Reports an error at the value of a key, or at the start of the mapping when the key is not there. */
    public void reject(String key, Text cause) {
        NodeTuple entry = entries.get(key);
        errors.add(entry == null ? node : entry.getValueNode(), cause);
    }

    /** Reports every key that is not one of these. */
    public void allowOnly(List<String> known) {
        entries.forEach((key, entry) -> {
            if (!known.contains(key)) {
                errors.add(entry.getKeyNode(), YamlValues.unknown(key, known));
                NameSuggester.suggest(key, known).ifPresent(misspelt::add);
            }
        });
    }
}
