package org.tracesheet.view.html;

/** Writes the cells of large tables, for which a template is several times slower. It escapes all text. */
public final class HtmlBuilder {

    private final StringBuilder html = new StringBuilder();

    public HtmlBuilder open(String tag) {
        html.append('<').append(tag).append('>');
        return this;
    }

    /** Adds an attribute to the tag just opened, unless its value is empty. */
    public HtmlBuilder attribute(String name, String value) {
        if (!value.isEmpty()) {
            html.deleteCharAt(html.length() - 1).append(' ').append(name).append("=\"");
            text(value);
            html.append("\">");
        }
        return this;
    }

    public HtmlBuilder text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char symbol = text.charAt(i);
            switch (symbol) {
                case '&' -> html.append("&amp;");
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '"' -> html.append("&quot;");
                default -> html.append(symbol);
            }
        }
        return this;
    }

    public HtmlBuilder close(String tag) {
        html.append("</").append(tag).append('>');
        return this;
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
