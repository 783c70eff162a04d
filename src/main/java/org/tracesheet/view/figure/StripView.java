package org.tracesheet.view.figure;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.ViewContext;

/** Words in aligned columns, as a table. */
public record StripView(Strip strip, ViewContext context) {

    /** One column of one row; {@code said} tells a screen reader what the colour and the underline show. */
    public record StripSlot(
            String text, @Nullable String css, @Nullable String said) {}

    /** The number above each column, if they are numbered. */
    public List<Integer> ruler() {
        Integer first = strip.ruler();
        return first == null
                ? List.of()
                : IntStream.range(first, first + strip.width()).boxed().toList();
    }

    public List<StripSlot> slots(Strip.WordRow row) {
        return IntStream.range(0, strip.width())
                .mapToObj(column -> slot(row, column - row.offset()))
                .toList();
    }

    private StripSlot slot(Strip.WordRow row, int index) {
        if (index < 0 || index >= row.glyphs().size()) {
            return new StripSlot("", null, null);
        }
        Strip.Glyph glyph = row.glyphs().get(index);
        String tone = glyph.tone().name().toLowerCase(Locale.ROOT);
        boolean compared = glyph.tone() == Strip.Tone.MATCH || glyph.tone() == Strip.Tone.MISMATCH;
        String text = glyph.symbol().isEmpty() ? "–" : context.plain(glyph.symbol());
        return new StripSlot(text, tone, compared ? context.plain(Text.of("strip." + tone)) : null);
    }
}
