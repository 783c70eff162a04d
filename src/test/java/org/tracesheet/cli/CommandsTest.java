package org.tracesheet.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.Kinds;
import picocli.CommandLine;

class CommandsTest {

    private record Outcome(int status, List<String> out, String err) {}

    @TempDir
    Path folder;

    @Test
    void kindsListsEachNameFirst() {
        assertThat(run("kinds").out())
                .extracting(line -> line.split(" ")[0])
                .isEqualTo(Kinds.all().stream().map(Kind::name).toList());
    }

    @Test
    void whatIsGeneratedSolvesTheSameAndGradesOne() throws IOException {
        List<String> generated =
                run("generate", "levenshtein", "--seed", "7", "--count", "3").out();
        assertThat(generated)
                .extracting(line -> Json.parse(line).get("seed").asInt())
                .containsExactly(7, 8, 9);
        assertThat(run("generate", "levenshtein", "--seed", "8").out()).containsExactly(generated.get(1));
        assertThat(run("generate", "levenshtein", "--seed", "8", "--difficulty", "hard")
                        .out())
                .hasSize(1)
                .doesNotContain(generated.get(1));
        Path file = Files.write(folder.resolve("lines.jsonl"), generated);
        assertThat(run("solve", file)).isEqualTo(new Outcome(0, generated, ""));
        assertThat(run("grade", file).out())
                .extracting(line -> Json.parse(line).get("score").asDouble())
                .containsExactly(1.0, 1.0, 1.0);
    }

    @Test
    void aBadLineGetsAnErrorInItsPlace() throws IOException {
        String good = "{\"kind\":\"prefix-function\",\"given\":{\"pattern\":\"가나가\"}";
        Path file = Files.writeString(folder.resolve("lines.jsonl"), "nonsense\r\n\r\n" + good + "}\r\n", UTF_16);
        Outcome solved = run("solve", file);
        assertThat(solved.status()).isEqualTo(1);
        assertThat(solved.out()).hasSize(2).endsWith(good + ",\"answer\":{\"table\":[0,0,1]}}");
        assertThat(Json.parse(solved.out().get(0)).propertyNames()).containsExactly("error");
        assertThat(solved.err()).startsWith("Line 1: ");
    }

    @Test
    void checkListsTheErrorsOfEveryFileOnce() throws IOException {
        Path course = Files.createDirectory(folder.resolve("strings"));
        Path settings = Files.writeString(course.resolve("course.yaml"), "title: A\ntime-zone: Mars");
        Path first = Files.writeString(course.resolve("a.yaml"), "title: A\nquestions: [lcs, nothing]");
        Path second = Files.writeString(course.resolve("b.yml"), "");
        Files.writeString(course.resolve("._a.yaml"), "an editor’s leftover");
        Outcome checked = run("check", folder, first);
        assertThat(checked.status()).isEqualTo(1);
        assertThat(checked.out())
                .extracting(line -> line.substring(0, line.indexOf(": ")))
                .containsExactly(settings + ":2:12", first + ":2:13", first + ":2:18", second + ":1:1");
    }

    @Test
    void checkReadsAWorksheetInTheZoneOfItsCourse() throws IOException {
        Path sheet =
                Files.writeString(folder.resolve("a.yaml"), "title: A\ndue: 2027-03-14 02:30\nquestions: [dfa-table]");
        assertThat(run("check", sheet)).isEqualTo(new Outcome(0, List.of("No errors in 1 file."), ""));
        Files.writeString(folder.resolve("course.yaml"), "title: A\ntime-zone: America/New_York");
        assertThat(run("check", sheet).out()).singleElement().asString().contains(":2:6: ", "never happens");
    }

    @Test
    void checkRefusesTheFileNamesThatTheServerWould() throws IOException {
        Files.writeString(folder.resolve("course.yaml"), "title: A");
        for (String name : List.of("a&b.yaml", "week 1.yaml", "week-1.yml")) {
            Files.writeString(folder.resolve(name), "title: A\nquestions: [dfa-table]");
        }
        assertThat(run("check", folder).out())
                .extracting(line -> line.substring(0, line.indexOf(":1:1: ")))
                .containsExactly(
                        folder.resolve("a&b.yaml").toString(),
                        folder.resolve("week-1.yml").toString());
    }

    @Test
    void badInputNamesItsCause() {
        assertThat(run("check", folder).status()).isEqualTo(1);
        assertThat(run("solve", folder.resolve("gone")).err()).contains("gone: there is no such file");
        assertThat(run("generate", "levenstein"))
                .returns(1, Outcome::status)
                .returns(List.of(), Outcome::out)
                .extracting(Outcome::err)
                .asString()
                .contains("“levenshtein”");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"chekc", "check", "generate", "generate dfa-table --count -1", "--prot 1", "serve --port 70000"})
    void aWrongCallEndsWithTwo(String call) {
        assertThat(run((Object[]) call.split(" "))).returns(2, Outcome::status).returns(List.of(), Outcome::out);
    }

    @Test
    void helpComesFromTheMessages() {
        assertThat(String.join(" ", run("--help").out()))
                .contains("Start the server.")
                .doesNotContain("null");
        assertThat(String.join(" ", run("generate", "--help").out())).contains("The first seed");
    }

    @Test
    void serveHandsSpringOnlyWhatItWasGiven() {
        ServeCommand serve = new ServeCommand();
        new CommandLine(serve).parseArgs("--server.port=1", "--port", "2", "--data=d", "--a.b=c");
        assertThat(serve.springArguments()).containsExactly("--a.b=c", "--server.port=2", "--tracesheet.data=d");
    }

    @Test
    void theBundledCoursePassesCheck() {
        assertThat(run("check", "exercises")).isEqualTo(new Outcome(0, List.of("No errors in 9 files."), ""));
    }

    @Test
    void printWritesOneFileThatItsSeedReproduces() throws IOException {
        Path file = Files.writeString(folder.resolve("quiz.yaml"), "title: <b>퀴즈\nquestions: [find-shifts, z-values]");
        Files.writeString(folder.resolve("course.yaml"), "title: Strings\nindex-base: 1");
        Document papers = printed(file, "--variants", "3", "--seed", "5");
        Document key = printed(file, "--variants", "3", "--seed", "5", "--key");
        assertThat(papers.select("h2").eachText()).containsExactly("<b>퀴즈", "<b>퀴즈", "<b>퀴즈");
        assertThat(papers.text()).contains("counted from 1");
        assertThat(papers.select("[href], [src], script")).isEmpty();
        assertThat(papers.select("style").html()).contains(".grid", "@page");
        assertThat(papers.select(".written").text()).isBlank();
        assertThat(key.select(".written").eachText()).hasSize(3);
        assertThat(key.select(".sheet .statement").text())
                .isEqualTo(papers.select(".sheet .statement").text());
        assertThat(printed(file, "--variants", "3").select(".sheet .statement").text())
                .isNotEqualTo(papers.select(".sheet .statement").text());
        assertThat(run("print", file, "--variants", "0").status()).isEqualTo(2);
        assertThat(run("print", folder.resolve("missing.yaml")).status()).isEqualTo(1);
    }

    private static Document printed(Object... arguments) {
        Outcome outcome =
                run(Stream.concat(Stream.of("print"), Stream.of(arguments)).toArray());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return Jsoup.parse(String.join("\n", outcome.out()));
    }

    private static Outcome run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Outcome(status, out.toString().lines().toList(), err.toString());
    }
}
