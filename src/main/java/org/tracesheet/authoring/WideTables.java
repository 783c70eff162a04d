package org.tracesheet.authoring;

import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;

/** Splits each table that is too wide for paper into bands, one under another, and repeats its row headings. */
final class WideTables {

    /** The columns that fit across A4 beside the headings, at the sizes in paper.css: boxes to write in, or symbols. */
    private static final int MAX_BOXES = 21;

    private static final int MAX_SYMBOLS = 27;

    private WideTables() {}

    static String fold(String html) {
        Document page = Jsoup.parseBodyFragment(html);
        page.outputSettings().prettyPrint(false);
        page.select("table").forEach(WideTables::fold);
        return page.body().html();
    }

    private static void fold(Element table) {
        table.select("[colspan]").forEach(WideTables::splitColspan);
        Elements sideHeadings = table.select("tbody tr:first-child > :is(.shifts, .compared)");
        int headings = Math.max(1, sideHeadings.size());
        IntStream rowLengths = table.select("tr").stream().mapToInt(Element::childrenSize);
        int columns = rowLengths.max().orElse(0) - headings;
        int most = table.is(".strip, .shift-table") ? MAX_SYMBOLS : MAX_BOXES;
        if (columns <= most) {
            return;
        }
        int bands = (columns + most - 1) / most;
        int width = (columns + bands - 1) / bands;
        for (int first = headings; first < headings + columns; first += width) {
            table.before(band(table, headings, first, first + width));
            table.select("caption").remove();
        }
        table.remove();
    }

    private static Element band(Element table, int headings, int first, int end) {
        Element band = table.shallowClone().addClass("band");
        for (Element section : table.children()) {
            if (section.nameIs("caption")) {
                band.appendChild(section.clone());
                continue;
            }
            Element rows = section.shallowClone().appendTo(band);
            for (Element row : section.children()) {
                Element cells = row.shallowClone().appendTo(rows);
                IntStream.concat(IntStream.range(0, headings), IntStream.range(first, end))
                        .filter(column -> column < row.childrenSize())
                        .forEach(column -> cells.appendChild(row.child(column).clone()));
            }
        }
        return band;
    }

    private static void splitColspan(Element cell) {
        int span = Integer.parseInt(cell.attr("colspan"));
        cell.removeAttr("colspan");
        for (int more = 1; more < span; more++) {
            cell.after(cell.shallowClone());
        }
    }
}
