package org.tracesheet.view.html;

/** Writes the cells of large tables, which a template takes several times as long over. It escapes all text. */
public final class HtmlBuilder {

    private final StringBuilder html = new StringBuilder();

    /** Opens an element with pairs of attribute name and value; an attribute with an empty value is left out. */
    public HtmlBuilder open(String tag, String... attributes) {
        html.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                html.append(' ').append(attributes[i]).append("=\"");
                text(attributes[i + 1]);
                html.append('"');
            }
        }
        html.append('>');
        return this;
    }

    HtmlBuilder text(String text) {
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

    public HtmlBuilder element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
