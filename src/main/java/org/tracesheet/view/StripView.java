package org.tracesheet.view;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.language.Text;

/** Words in aligned columns, as a table. */
public final class StripView implements Fragment {

    /** One column of one row; {@code tone} says to a screen reader what the colour and the underline show. */
    public record Slot(
            String text, @Nullable String css, @Nullable String tone) {}

    /** A row under its label. */
    public record Row(String label, List<Slot> slots) {}

    private static final Slot NOTHING = new Slot("", null, null);

    private final Strip strip;
    private final Locale locale;

    StripView(Strip strip, Locale locale) {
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

    public List<Row> rows() {
        int width = strip.width();
        return strip.rows().stream()
                .map(row -> new Row(
                        Html.plain(row.label(), locale),
                        IntStream.range(0, width)
                                .mapToObj(column -> slot(row, column - row.offset()))
                                .toList()))
                .toList();
    }

    private Slot slot(Strip.Row row, int index) {
        if (index < 0 || index >= row.glyphs().size()) {
            return NOTHING;
        }
        Strip.Glyph glyph = row.glyphs().get(index);
        String tone = glyph.tone().name().toLowerCase(Locale.ROOT);
        boolean compared = glyph.tone() == Strip.Tone.MATCH || glyph.tone() == Strip.Tone.MISMATCH;
        return new Slot(
                glyph.symbol().isEmpty() ? "–" : Html.plain(glyph.symbol(), locale),
                tone,
                compared ? Html.plain(Text.of("strip." + tone), locale) : null);
    }
}
