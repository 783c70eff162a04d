package org.tracesheet.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.BundleMessageSource;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Html;
import org.tracesheet.worksheet.Worksheet;

/**
 * Renders numbered paper variants of a worksheet, or their key. The print command uses it with no Spring context.
 *
 * @param source printed on each paper to say where it came from, so that its key can be printed later
 */
public record PrintJob(Worksheet worksheet, long seed, int variants, boolean key, Text source) {

    public static final int MAX_VARIANTS = 100;

    private static final int MAX_CHARACTERS = 12_000_000;
    private static final Pattern STYLESHEET = Pattern.compile("/css/[\\w-]+\\.css");
    private static final SpringTemplateEngine TEMPLATES = templates();

    public PrintJob {
        if (variants < 1 || variants > MAX_VARIANTS) {
            throw new BadInputException("print.bad-count", MAX_VARIANTS);
        }
    }

    /** A whole HTML file that refers to no other. */
    public String document(Locale locale) {
        Map<String, Object> page = Map.of("job", this, "styles", styles(), "papers", papers(locale));
        return TEMPLATES.process("authoring/document", new Context(locale, page));
    }

    String papers(Locale locale) {
        StringBuilder html = new StringBuilder();
        for (PaperVariant variant : PaperVariant.series(worksheet, seed, variants)) {
            Context paper = new Context(locale, Map.of("job", this, "variant", variant));
            paper.setVariable("description", Html.markdown(worksheet.description()));
            paper.setVariable("questions", ReadOnlyQuestion.numbered(variant.problems(), key, locale));
            html.append(WideTables.fold(TEMPLATES.process("authoring/paper", paper)));
            if (html.length() > MAX_CHARACTERS) {
                throw new BadInputException("print.too-large", variant.number() - 1);
            }
        }
        return html.toString();
    }

    /** The site's style sheet, those that a problem links to, and then the paper's. */
    private static String styles() {
        Stream<String> ofProblems = STYLESHEET
                .matcher(resource("templates/view/problem.html"))
                .results()
                .map(MatchResult::group);
        return Stream.of(Stream.of("/css/site.css"), ofProblems, Stream.of("/css/paper.css"))
                .flatMap(paths -> paths)
                .map(path -> resource("static" + path))
                .collect(Collectors.joining("\n"));
    }

    private static String resource(String path) {
        try {
            return new ClassPathResource(path).getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static SpringTemplateEngine templates() {
        ClassLoaderTemplateResolver files = new ClassLoaderTemplateResolver(PrintJob.class.getClassLoader());
        files.setPrefix("templates/");
        files.setSuffix(".html");
        files.setCharacterEncoding(UTF_8.name());
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(files);
        engine.setTemplateEngineMessageSource(new BundleMessageSource());
        return engine;
    }
}
