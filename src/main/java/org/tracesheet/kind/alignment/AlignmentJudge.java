package org.tracesheet.kind.alignment;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Position;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Writes and judges an alignment as two rows with a dash in each gap. */
record AlignmentJudge(GotohRules costs) implements CostJudge {

    private static final Word DASHES = Word.of("-_–—−·.");

    /** The first dash that the words do not use. */
    Word gap() {
        return Word.ofSymbols(DASHES.symbols()
                .filter(this::isGap)
                .findFirst()
                .orElseThrow(() -> new BadInputException("gotoh.no-dash-left")));
    }

    List<Word> spell(List<Position> path) {
        return costs.words().alignment(path).rows().stream()
                .map(row -> row.glyphs().stream()
                        .map(glyph -> glyph.symbol().isEmpty() ? gap() : glyph.symbol())
                        .reduce(Word.EMPTY, Word::plus))
                .toList();
    }

    @Override
    public Text tooCostly(int cost) {
        return Text.of("gotoh.too-dear", cost);
    }

    @Override
    public Optional<Text> flaw(List<Word> rows) {
        if (rows.size() != 2) {
            return Optional.of(Text.of("gotoh.two-rows"));
        }
        List<Word> words = List.of(costs.words().down(), costs.words().across());
        for (int row = 0; row < 2; row++) {
            Word spelt = Word.ofSymbols(
                    rows.get(row).symbols().filter(symbol -> !isGap(symbol)).toArray());
            if (!spelt.equals(words.get(row))) {
                return Optional.of(Text.of("gotoh.misspelt", row + 1, words.get(row)));
            }
        }
        Word upper = rows.get(0);
        Word lower = rows.get(1);
        if (upper.length() != lower.length()) {
            return Optional.of(Text.of("gotoh.uneven", upper.length(), lower.length()));
        }
        return IntStream.range(0, upper.length()).anyMatch(i -> isGap(upper.at(i)) && isGap(lower.at(i)))
                ? Optional.of(Text.of("gotoh.empty-column"))
                : Optional.empty();
    }

    @Override
    public int cost(List<Word> rows) {
        Word upper = rows.get(0);
        Word lower = rows.get(1);
        int cost = 0;
        for (int i = 0; i < upper.length(); i++) {
            Word gapped = isGap(upper.at(i)) ? upper : lower;
            if (isGap(gapped.at(i))) {
                cost += costs.extend() + (i > 0 && isGap(gapped.at(i - 1)) ? 0 : costs.open());
            } else if (upper.at(i) != lower.at(i)) {
                cost += costs.replace();
            }
        }
        return cost;
    }

    private boolean isGap(int symbol) {
        return DASHES.indexOf(symbol) >= 0
                && costs.words().down().indexOf(symbol) < 0
                && costs.words().across().indexOf(symbol) < 0;
    }
}
