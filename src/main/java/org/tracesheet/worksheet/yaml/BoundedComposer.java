package org.tracesheet.worksheet.yaml;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.comments.CommentLine;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.ComposerException;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;
import org.tracesheet.language.Text;

/** A SnakeYAML composer that bounds the depth and size of the node tree, even once every alias is followed. */
final class BoundedComposer extends Composer {

    private static final int DEEPEST = 16;
    private static final int MAX_VALUES = 50_000;
    private static final LoadSettings SETTINGS = LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setMaxAliasesForCollections(MAX_VALUES)
            // The library copies all of a long value at each refill of this buffer.
            .setBufferSize(1 << 14)
            .build();

    private final ErrorCollector errors;
    private int depth;
    private int values;
    private int characters;

    BoundedComposer(String text, ErrorCollector errors) {
        super(SETTINGS, new ParserImpl(SETTINGS, new StreamReader(SETTINGS, text)));
        this.errors = errors;
    }

    Node document() {
        if (!hasNext()) {
            throw errors.fatal(1, 1, Text.of("worksheet.yaml.empty"));
        }
        Node root = next();
        while (hasNext()) {
            Node more = next();
            if (!YamlValues.isEmpty(more)) {
                throw errors.fatal(more, Text.of("worksheet.yaml.second-document"));
            }
        }
        values = 0;
        measure(root, 0);
        return root;
    }

    @Override
    protected Node composeScalarNode(Optional<Anchor> anchor, List<CommentLine> comments) {
        Node scalar = bounded(() -> super.composeScalarNode(anchor, comments));
        // Refuse tags: a word that starts with ! would silently lose its start.
        if (!scalar.getTag().getValue().startsWith(Tag.PREFIX)) {
            throw new ComposerException("found the tag " + scalar.getTag(), scalar.getStartMark());
        }
        return scalar;
    }

    @Override
    protected SequenceNode composeSequenceNode(Optional<Anchor> anchor) {
        return bounded(() -> super.composeSequenceNode(anchor));
    }

    @Override
    protected Node composeMappingNode(Optional<Anchor> anchor) {
        return bounded(() -> super.composeMappingNode(anchor));
    }

    private <N extends Node> N bounded(Supplier<N> compose) {
        count(parser.peekEvent().getStartMark().orElseThrow(), depth++);
        N node = compose.get();
        depth--;
        return node;
    }

    private void measure(Node node, int level) {
        count(node.getStartMark().orElseThrow(), level);
        if (node instanceof ScalarNode scalar) {
            characters += scalar.getValue().length();
            if (characters > YamlFile.MAX_BYTES) {
                throw errors.fatal(node, Text.of("worksheet.yaml.too-much-text"));
            }
        } else if (node instanceof SequenceNode list) {
            list.getValue().forEach(item -> measure(item, level + 1));
        } else if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                measure(entry.getKeyNode(), level + 1);
                measure(entry.getValueNode(), level + 1);
            }
        }
    }

    private void count(Mark at, int level) {
        if (level > DEEPEST) {
            throw errors.fatal(at.getLine() + 1, at.getColumn() + 1, Text.of("worksheet.yaml.too-deep", DEEPEST));
        }
        if (++values > MAX_VALUES) {
            throw errors.fatal(
                    at.getLine() + 1, at.getColumn() + 1, Text.of("worksheet.yaml.too-many-values", MAX_VALUES));
        }
    }
}
