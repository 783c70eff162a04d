package org.tracesheet.view.figure;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Fragment;
import org.tracesheet.view.html.Html;

/** Words in aligned columns, as a table. */
public final class StripView implements Fragment {

    /** One column of one row; {@code tone} says to a screen reader what the colour and the underline show. */
    public record StripSlot(
            String text, @Nullable String css, @Nullable String tone) {}

    /** A row under its label. */
    public record StripRow(String label, List<StripSlot> slots) {}

    private static final StripSlot NOTHING = new StripSlot("", null, null);

    private final Strip strip;
    private final Locale locale;

    public StripView(Strip strip, Locale locale) {
        this.strip = strip;
        this.locale = locale;
    }

    @Override
    public String template() {
        return "view/strip";
    }

    public List<Integer> ruler() {
        Integer first = strip.ruler();
        return first == null
                ? List.of()
                : IntStream.range(first, first + strip.width()).boxed().toList();
    }

    public List<StripRow> rows() {
        int width = strip.width();
        return strip.rows().stream()
                .map(wordRow -> new StripRow(
                        Html.plain(wordRow.label(), locale),
                        IntStream.range(0, width)
                                .mapToObj(column -> slot(wordRow, column - wordRow.offset()))
                                .toList()))
                .toList();
    }

    private StripSlot slot(Strip.WordRow wordRow, int index) {
        if (index < 0 || index >= wordRow.glyphs().size()) {
            return NOTHING;
        }
        Strip.Glyph glyph = wordRow.glyphs().get(index);
        String tone = glyph.tone().name().toLowerCase(Locale.ROOT);
        boolean compared = glyph.tone() == Strip.Tone.MATCH || glyph.tone() == Strip.Tone.MISMATCH;
        return new StripSlot(
                glyph.symbol().isEmpty() ? "–" : Html.plain(glyph.symbol(), locale),
                tone,
                compared ? Html.plain(Text.of("strip." + tone), locale) : null);
    }
}
