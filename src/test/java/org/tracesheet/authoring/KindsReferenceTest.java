package org.tracesheet.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tracesheet.exercise.Kind;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;

/** Writes docs/kinds.md from the kinds, and holds the file to that. */
class KindsReferenceTest {

    private static final Path FILE = Path.of("docs/kinds.md");
    private static final String REWRITE = "./mvnw test -Dtest=KindsReferenceTest -Drewrite";

    @Test
    void theReferenceIsUpToDate() throws IOException {
        String reference = reference();
        if (System.getProperty("rewrite") != null) {
            Files.writeString(FILE, reference);
        }
        assertThat(Files.readString(FILE))
                .withFailMessage("%s no longer fits the kinds. Rewrite it with: %s", FILE, REWRITE)
                .isEqualToNormalizingNewlines(reference);
    }

    @Test
    void everyMistakeThatHasAMessageIsListed() throws IOException {
        Set<String> listed = new HashSet<>();
        for (Kind kind : Kinds.all()) {
            KindGuide.of(kind)
                    .mistakes()
                    .forEach(mistake -> listed.add(mistake.meaning().key()));
        }
        List<String> keys = new ArrayList<>();
        try (Stream<Path> bundles = Files.list(Path.of("src/main/resources/messages"))) {
            for (Path bundle : bundles.toList()) {
                Files.readAllLines(bundle).forEach(line -> keys.add(line.split("=", 2)[0]));
            }
        }
        assertThat(keys)
                .filteredOn(key -> key.matches("([\\w-]+\\.)?mistake\\.[\\w-]+\\.brief"))
                .isNotEmpty()
                .filteredOn(key -> !listed.contains(key))
                .isEmpty();
    }

    private static String reference() {
        StringBuilder page = new StringBuilder("""
                <!-- Made from the kinds themselves. Do not edit; run %s -->
                # Kinds of question

                Any of these names under `questions:` sets a question in a [worksheet](authoring.md). A running server shows
                each with an example to try, at `/kinds`.

                - A **given** that you leave out is generated, or takes its default.
                - `ask` chooses among the **parts**. Those marked * are asked only if you name them.
                - A **mistake** goes by its name in `grade` and in the API. The student gets advice on it.

                | Topic | Kinds |
                |---|---|
                """.formatted(REWRITE));
        for (Kinds.Topic topic : Kinds.topics()) {
            String links = topic.kinds().stream()
                    .map(kind -> "[%1$s](#%1$s)".formatted(kind.name()))
                    .collect(Collectors.joining(", "));
            page.append("| %s | %s |\n".formatted(topic.title().inEnglish(), links));
        }
        for (Kinds.Topic topic : Kinds.topics()) {
            page.append("\n## ").append(topic.title().inEnglish()).append("\n");
            topic.kinds().forEach(kind -> describe(KindGuide.of(kind), page));
        }
        return page.toString();
    }

    private static void describe(KindGuide guide, StringBuilder page) {
        page.append("\n### %s\n\n%s\n\n| | Name | Meaning |\n|---|---|---|\n"
                .formatted(guide.kind().name(), guide.kind().summary().inEnglish()));
        for (KindGuide.Definition given : guide.givens()) {
            page.append(
                    row("Given", given.name(), "", Stream.concat(Stream.of(given.meaning()), given.notes().stream())));
        }
        for (KindGuide.Definition part : guide.parts()) {
            page.append(row(
                    "Part",
                    part.name(),
                    guide.defaultParts().contains(part.name()) ? "" : "*",
                    Stream.of(part.meaning())));
        }
        guide.mistakes()
                .forEach(mistake -> page.append(row("Mistake", mistake.name(), "", Stream.of(mistake.meaning()))));
    }

    private static String row(String sort, String name, String sign, Stream<Text> meaning) {
        String said =
                meaning.map(Text::inEnglish).collect(Collectors.joining(" ")).replace("|", "\\|");
        return "| %s | `%s`%s | %s |\n".formatted(sort, name, sign, said);
    }
}
