package org.tracesheet.worksheet.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tracesheet.worksheet.SampleWorksheets.asking;
import static org.tracesheet.worksheet.SampleWorksheets.errors;
import static org.tracesheet.worksheet.SampleWorksheets.read;
import static org.tracesheet.worksheet.SampleWorksheets.with;

import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.worksheet.SampleWorksheets;
import org.tracesheet.worksheet.Worksheet;

class YamlFileTest {

    /** In the YAML, ¶ is a line end and → a tab. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            description: KMP: part 1        ¦ 1:17 ¦ quotes: description: "KMP: part 1"
            description: Read this:         ¦ 1:23 ¦ quotes: description: "Read this:"
            description: *Bold* words       ¦ 1:14 ¦ starts with *
            description: `code` first       ¦ 1:14 ¦ starts with `
            description: !ab                ¦ 1:14 ¦ starts with !
            description: [Draft] week 1     ¦ 1:14 ¦ starts with [
            description: "ab" is a word     ¦ 1:14 ¦ description: '"ab" is a word'
            description: "Find \\pi"        ¦ 1:21 ¦ description: 'Find \\pi'
            description: [a, b]             ¦ 1:14 ¦ Text is needed here
            description: #1                 ¦ 1:1  ¦ has no value
            description: 'open              ¦ 1:14 ¦ never closed
            description: [a, b              ¦ 1:14 ¦ bracket that opens here
            mode:exam                       ¦ 1:6  ¦ Put a space after “mode:”
            shuffle: no¶mode:exam           ¦ 2:6  ¦ Put a space after “mode:”
            shuffle: no¶mode exam           ¦ 2:1  ¦ needs a colon
            shuffle: no¶  mode: exam        ¦ 2:7  ¦ does not line up
            mode: exam¶mode: practice       ¦ 2:1  ¦ “mode” is set twice: here and on line 1
            shuffle: no¶→mode: exam         ¦ 2:1  ¦ indented with a tab
            mode: exam¶---                  ¦ 3:1  ¦ second document
            description: a\u0007b           ¦ 1:15 ¦ U+0007
            description: &a [*a]            ¦ 1:14 ¦ refers to itself
            """)
    void explainsATypoWhereItStands(String settings, String place, String cause) {
        assertThat(errors(with(settings.replace('¶', '\n').replace('→', '\t'))))
                .singleElement()
                .asString()
                .startsWith(place + ": ")
                .contains(cause);
    }

    @Test
    void readsOnPastTyposAndListsEveryError() {
        assertThat(errors("""
                        title: KMP: the basics
                        mode: exam
                        mode: practice
                        questions:
                        \t- kind: prefix-function
                        \t\tpoints: many
                        """))
                .extracting(fault -> fault.split(" ")[0])
                .containsExactly("1:11:", "3:1:", "5:1:", "6:1:", "6:13:");
    }

    @Test
    void explainsAnIndentOfNoBreakSpaces() {
        assertThat(errors("title: Sample\nquestions:\n\u00A0\u00A0- prefix-function\n"))
                .singleElement()
                .asString()
                .startsWith("3:1: This line is indented with a no-break");
    }

    @Test
    void allowsTabsThatIndentNothing() {
        Worksheet sheet = read(
                "title:\tSample\t\n\t\nquestions:\t# one\n  -\tprefix-function\t\ndescription: |\n  a\n  \tb\n---\n");
        assertThat(sheet.title()).isEqualTo("Sample");
        assertThat(sheet.description()).isEqualTo("a\n\tb");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void readsAFileAsEditorsSaveIt(String encoding) {
        String yaml = "title: Übung – „Größe“\ndescription: |\n  One\n  Two\nquestions: [prefix-function]\n";
        byte[] bytes = yaml.replace("\n", "\r\n").getBytes(Charset.forName(encoding));
        Worksheet sheet = Worksheet.read("a.yaml", bytes, SampleWorksheets.BERLIN);
        assertThat(sheet.source()).isEqualTo(yaml);
        assertThat(sheet.title()).isEqualTo("Übung – „Größe“");
        assertThat(sheet.description()).isEqualTo("One\nTwo");
    }

    @Test
    void refusesACodePageThatItWouldGarble() {
        byte[] bytes = with("description: 가나가").getBytes(Charset.forName("x-windows-949"));
        assertThatThrownBy(() -> Worksheet.read("a.yaml", bytes, SampleWorksheets.BERLIN))
                .hasMessageStartingWith("a.yaml:1:14: ")
                .hasMessageContaining("UTF-8");
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertThat(errors(with("#" + "x".repeat(Worksheet.MAX_BYTES))))
                .containsExactly("1:1: The file is larger than 1 MB.");
        assertThat(errors("title: " + "[".repeat(100_000)).get(0)).contains("nested more than 16 deep");
        assertThat(errors(asking("- prefix-function\n".repeat(200)))).isEmpty();
        assertThat(errors(asking("- prefix-function\n".repeat(201))).get(0))
                .startsWith("203:5: A worksheet can have at most 200");
        assertThat(errors("title: [&a " + "x".repeat(1000) + ", *a".repeat(2000) + "]")
                        .get(0))
                .contains("more than 1 MB of text");
        StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
        for (int level = 1; level < 12; level++) {
            aliases.append("a%d: &a%d [%s]\n"
                    .formatted(level, level, "*a%d, ".formatted(level - 1).repeat(9)));
        }
        assertThat(errors(aliases.toString()).get(0)).contains("more than 50,000 values");
    }

    @Test
    void anyDamageGivesAWorksheetOrItsErrors() {
        String clean = "due: 2027-03-08 23:59\nlate: {for: 2 days}\n" + asking("""
                - &first {kind: prefix-function, pattern: {length: 5-6}, ask: [table]}
                - pick: 1
                  from: [*first, find-shifts]
                """);
        int[] marks =
                " \t\n:-[]{}#&*!|>'\"\\%?,😀\u00A0\u2028\u0085x0".codePoints().toArray();
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            StringBuilder damaged = new StringBuilder(clean);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(damaged.length());
                damaged.replace(at, at + random.nextInt(3), Character.toString(marks[random.nextInt(marks.length)]));
            }
            try {
                assertThat(Worksheet.readStored("a.yaml", damaged.toString(), SampleWorksheets.BERLIN)
                                .questions())
                        .isNotEmpty();
            } catch (BadYamlException bad) {
                assertThat(bad.getMessage().lines()).allMatch(line -> line.matches("(?s)a\\.yaml:\\d+:\\d+: .+"));
            }
        }
    }
}
