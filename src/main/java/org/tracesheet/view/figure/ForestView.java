package org.tracesheet.view.figure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.figure.Forest;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.ViewContext;

/** Binary trees as SVG, with the roots in a line at the top and each leaf in a column of its own. */
public final class ForestView {

    private static final int COLUMN = 46;
    private static final int LEVEL = 46;
    private static final int MARGIN = 24;

    /** A tree's root with its weight; a leaf has its symbol underneath. */
    public record TreeNode(
            int x, int y, long weight, @Nullable String symbol) {}

    /** The edge from a node down to a child. */
    public record TreeEdge(TreeNode from, TreeNode to, int bit) {

        public int labelX() {
            return (from.x() + to.x()) / 2 + (bit == 0 ? -9 : 9);
        }

        public int labelY() {
            return (from.y() + to.y()) / 2 - 6;
        }
    }

    private final List<TreeNode> nodes = new ArrayList<>();
    private final List<TreeEdge> edges = new ArrayList<>();
    private final ViewContext context;
    private final Forest forest;
    private int leaves;

    public ForestView(Forest forest, ViewContext context) {
        this.forest = forest;
        this.context = context;
        forest.trees().forEach(tree -> place(tree, MARGIN));
    }

    public List<TreeNode> nodes() {
        return nodes;
    }

    public List<TreeEdge> edges() {
        return edges;
    }

    public int width() {
        return leaves * COLUMN;
    }

    public int height() {
        return nodes.stream().mapToInt(TreeNode::y).max().orElse(0) + 2 * MARGIN - 6;
    }

    public String description() {
        List<Text> trees = forest.trees().stream().map(ForestView::inWords).toList();
        return context.plain(Text.of("forest.description", trees));
    }

    private TreeNode place(Forest.CodeTree tree, int y) {
        List<TreeNode> children = new ArrayList<>();
        tree.children().forEach(child -> children.add(place(child, y + LEVEL)));
        TreeNode node = children.isEmpty()
                ? new TreeNode(COLUMN / 2 + COLUMN * leaves++, y, tree.weight(), context.plain(tree.symbols()))
                : new TreeNode((children.get(0).x() + children.get(1).x()) / 2, y, tree.weight(), null);
        for (int bit = 0; bit < children.size(); bit++) {
            edges.add(new TreeEdge(node, children.get(bit), bit));
        }
        nodes.add(node);
        return node;
    }

    private static Text inWords(Forest.CodeTree tree) {
        List<Text> children = tree.children().stream().map(ForestView::inWords).toList();
        return children.isEmpty()
                ? Text.of("forest.leaf", tree.symbols(), tree.weight())
                : Text.of("forest.tree", tree.weight(), children.get(0), children.get(1));
    }
}
