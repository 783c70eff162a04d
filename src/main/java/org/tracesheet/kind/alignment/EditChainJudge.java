package org.tracesheet.kind.alignment;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.EditCosts;
import org.tracesheet.algorithm.Into;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.Text;

/** Judges a chain of words that claims to edit a source into a target. */
record EditChainJudge(Word source, Word target, EditCosts costs, Into into) implements CostJudge {

    @Override
    public Text tooCostly(int cost) {
        return Text.of("edits.too-dear", cost);
    }

    @Override
    public Optional<Text> flaw(List<Word> chain) {
        if (chain.isEmpty() || !chain.get(0).equals(source)) {
            return Optional.of(Text.of("edits.wrong-start", source));
        }
        for (int i = 1; i < chain.size(); i++) {
            Word from = chain.get(i - 1);
            Word to = chain.get(i);
            OptionalInt cost = cost(from, to);
            if (cost.orElse(EditCosts.INFINITY) == EditCosts.INFINITY) {
                return Optional.of(Text.of(cost.isEmpty() ? "edits.not-one-edit" : "edits.forbidden", from, to));
            }
        }
        Word last = chain.get(chain.size() - 1);
        boolean arrives = switch (into) {
            case WORD -> target.equals(last);
            case SUBSTRING -> target.contains(last);
            case SUBSEQUENCE -> target.hasSubsequence(last);
        };
        return arrives ? Optional.empty() : Optional.of(Text.of("edits.wrong-end", last, goal()));
    }

    Text goal() {
        return Text.of("edits.goal." + into.name().toLowerCase(Locale.ROOT), target);
    }

    @Override
    public int cost(List<Word> chain) {
        return IntStream.range(1, chain.size())
                .map(i -> cost(chain.get(i - 1), chain.get(i)).orElseThrow())
                .sum();
    }

    /** The cost of the one edit between two words, if they are one edit apart. */
    private OptionalInt cost(Word from, Word to) {
        int at = 0;
        while (at < Math.min(from.length(), to.length()) && from.at(at) == to.at(at)) {
            at++;
        }
        int rest = Math.max(from.length(), to.length()) - at - 1;
        boolean lengthsFit = rest >= 0 && Math.abs(from.length() - to.length()) <= 1;
        if (!lengthsFit || !from.suffix(rest).equals(to.suffix(rest))) {
            return OptionalInt.empty();
        }
        if (from.length() == to.length()) {
            return OptionalInt.of(costs.replace(from.at(at), to.at(at)));
        }
        return OptionalInt.of(from.length() > to.length() ? costs.erase(from.at(at)) : costs.insert(to.at(at)));
    }
}
