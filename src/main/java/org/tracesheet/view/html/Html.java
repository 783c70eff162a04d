package org.tracesheet.view.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Markdown;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.language.Messages;
import org.tracesheet.language.Text;

/** Renders messages and Markdown as HTML, escaping whatever an author or a student wrote. */
public final class Html {

    private static final Parser MARKDOWN = Parser.builder().build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().escapeHtml(true).sanitizeUrls(true).build();

    /** Stands for an argument while the sentence around it is escaped. No message holds these private-use symbols. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\uE000(\\d+)\uE001");

    private Html() {}

    /** A message, with its words set in monospace. */
    public static String of(Text text, Locale locale) {
        List<String> arguments = new ArrayList<>();
        String sentence = Messages.format(text, locale, argument -> {
            arguments.add(argument(argument));
            return "\uE000" + (arguments.size() - 1) + "\uE001";
        });
        return PLACEHOLDER
                .matcher(escape(sentence))
                .replaceAll(place -> Matcher.quoteReplacement(arguments.get(Integer.parseInt(place.group(1)))));
    }

    public static String markdown(String source) {
        Node document = MARKDOWN.parse(source);
        document.accept(new AbstractVisitor() {
            /** An author's headings sit below the page's own. */
            @Override
            public void visit(Heading heading) {
                heading.setLevel(Math.min(6, heading.getLevel() + 1));
            }
        });
        return RENDERER.render(document);
    }

    /** A word, a number, a message or any other label as plain text. */
    static String plain(Object label, Locale locale) {
        if (label instanceof Text text) {
            return Messages.format(text, locale, argument -> plain(argument, locale));
        }
        if (label instanceof Word word) {
            return word.isEmpty() ? "ε" : word.toString().replace(' ', '␣');
        }
        return label instanceof Integer number ? Numerals.show(number) : label.toString();
    }

    private static String argument(Object argument) {
        if (argument instanceof Markdown markdown) {
            return markdown(markdown.source());
        }
        String text = escape(plain(argument, Locale.ROOT));
        return argument instanceof Word ? "<code class=\"word\">" + text + "</code>" : text;
    }

    private static String escape(String text) {
        return new HtmlBuilder().text(text).toString();
    }
}
