package org.tracesheet.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.figure.Forest;
import org.tracesheet.language.Text;

/** Binary trees as SVG, with the roots in a line at the top and each leaf in a column of its own. */
public final class ForestView implements Fragment {

    private static final int COLUMN = 46;
    private static final int LEVEL = 46;
    private static final int MARGIN = 24;

    /** A tree's root with its weight; a leaf has its symbol underneath. */
    public record Node(int x, int y, long weight, @Nullable String symbol) {}

    /** The edge from a node down to a child. */
    public record Edge(Node from, Node to, int bit) {

        public int labelX() {
            return (from.x() + to.x()) / 2 + (bit == 0 ? -9 : 9);
        }

        public int labelY() {
            return (from.y() + to.y()) / 2 - 6;
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Sheet sheet;
    private final Forest forest;
    private int leaves;

    ForestView(Forest forest, Sheet sheet) {
        this.forest = forest;
        this.sheet = sheet;
        forest.trees().forEach(tree -> place(tree, MARGIN));
    }

    @Override
    public String template() {
        return "view/forest";
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Edge> edges() {
        return edges;
    }

    public int width() {
        return leaves * COLUMN;
    }

    public int height() {
        return nodes.stream().mapToInt(Node::y).max().orElse(0) + 2 * MARGIN - 6;
    }

    public String description() {
        return sheet.plain(Text.of(
                "forest.description",
                forest.trees().stream().map(ForestView::inWords).toList()));
    }

    private Node place(Forest.Tree tree, int y) {
        List<Node> children = new ArrayList<>();
        tree.children().forEach(child -> children.add(place(child, y + LEVEL)));
        Node node = children.isEmpty()
                ? new Node(COLUMN / 2 + COLUMN * leaves++, y, tree.weight(), sheet.plain(tree.symbols()))
                : new Node((children.get(0).x() + children.get(1).x()) / 2, y, tree.weight(), null);
        for (int bit = 0; bit < children.size(); bit++) {
            edges.add(new Edge(node, children.get(bit), bit));
        }
        nodes.add(node);
        return node;
    }

    private static Text inWords(Forest.Tree tree) {
        return tree.children().isEmpty()
                ? Text.of("forest.leaf", tree.symbols(), tree.weight())
                : Text.of(
                        "forest.tree",
                        tree.weight(),
                        inWords(tree.children().get(0)),
                        inWords(tree.children().get(1)));
    }
}
