package org.tracesheet.gradebook.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.tracesheet.gradebook.SampleGrades.grades;
import static org.tracesheet.gradebook.export.SampleTables.export;
import static org.tracesheet.gradebook.export.SampleTables.outOfTen;
import static org.tracesheet.gradebook.export.SampleTables.text;
import static org.tracesheet.gradebook.export.SampleTables.warnings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.gradebook.GradeTable.GradeColumn;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.gradebook.export.file.GradeFile;
import org.tracesheet.roster.classlist.ClassList;
import org.tracesheet.roster.classlist.ListedStudent;
import org.tracesheet.roster.classlist.SampleLists;
import org.tracesheet.roster.lms.LmsKeys;

class LmsExportTest {

    private static final List<String> IDS =
            List.of("00041207", "00041315", "00009876", "01200450", "00041588", "00041733");
    private static final String MOODLE_ITEM = "Assignment: Worksheet 1 (Real)";

    @ParameterizedTest
    @CsvSource({
        "canvas.csv, 48211/90311, 48212/90311",
        "moodle.csv, 00041207/" + MOODLE_ITEM + ", 00041315/" + MOODLE_ITEM,
        "blackboard.xls, jalvarez/731902, zbronte/731902",
        "brightspace.csv, 00041207/Worksheet 1, 00041315/Worksheet 1"
    })
    void gradesLandInTheColumnThatCameWithTheClassList(String sample, String first, String second) {
        GradeFile file = export(table(sample, outOfTen("worksheet  1"), "8.125", "1E+1"), format(sample), null);

        assertThat(upload(sample, file, MOODLE_ITEM)).containsOnly(entry(first, "8.125"), entry(second, "10"));
        assertThat(warnings(file)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"canvas.csv", "moodle.csv", "blackboard.xls", "brightspace.csv"})
    void noGradeIsErasedWithoutAWarningAndNoZeroIsMadeUp(String sample) {
        Random random = new Random(5);
        List<String> cells = List.of("7.5", "7.5", "7.5", "NO_WORK", "EXCUSED", "WAITING");
        for (int trial = 0; trial < 60; trial++) {
            String[] rows = Stream.generate(() -> cells.get(random.nextInt(6)) + " " + cells.get(random.nextInt(6)))
                    .limit(3)
                    .toArray(String[]::new);
            String missing = List.of("empty", "zero", "leave-out").get(trial % 3);
            GradeFile file = export(table(sample, outOfTen("A", "B"), rows), format(sample), missing);

            List<String> grades = List.copyOf(upload(sample, file, "A", "B").values());

            String all = String.join(" ", rows);
            assertThat(warnings(file).toString().contains("can erase")).isEqualTo(grades.contains(""));
            assertThat(warnings(file).toString().contains("left out")).isEqualTo(grades.size() < 6);
            assertThat(grades.stream().filter("0"::equals))
                    .hasSize(missing.equals("zero") ? all.split("NO_WORK", -1).length - 1 : 0);
            if (missing.equals("leave-out")) {
                assertThat(grades).doesNotContain("");
            } else {
                assertThat(grades.stream().filter("7.5"::equals)).hasSize(all.split("7.5", -1).length - 1);
            }
        }
    }

    @Test
    void canvasKeepsATitleThatReadsLikeATotalAndNeverGetsAnIdItWouldAlter() {
        ExportRow dotted = new ExportRow("1.234.567", "Ann", "ann@example.edu", "", LmsKeys.NONE, grades("EXCUSED"));
        GradeFile file = export(new ExportTable(outOfTen("Final Score"), List.of(dotted), List.of()), "canvas", null);

        assertThat(LmsImporters.canvas(text(file))).containsOnly(entry("ann@example.edu/Final Result", "EX"));
        assertThat(warnings(file)).anyMatch(warning -> warning.contains("“Result”"));
    }

    @Test
    void moodleNeverGetsAStudentItDidNotList() {
        ExportTable listed = table("moodle.csv", outOfTen("Worksheet 1"), "1");
        ExportRow guest = new ExportRow("99", "Guest", "guest@example.edu", "", LmsKeys.NONE, grades("2"));
        GradeFile file = export(
                new ExportTable(listed.columns(), List.of(listed.students().get(0), guest), listed.lmsColumns()),
                "moodle",
                null);

        assertThat(upload("moodle.csv", file, MOODLE_ITEM)).hasSize(1);
        assertThat(warnings(file)).singleElement().asString().contains("could not tell who they are: Guest");
    }

    @Test
    void moodleIsOfferedOnlyKeysThatEveryRowHas() {
        List<ExportRow> students = List.of(
                new ExportRow("1", "Ann", "ann@example.edu", "", LmsKeys.NONE, grades("1")),
                new ExportRow("", "Ben", "ben@example.edu", "", LmsKeys.NONE, grades("2")));

        assertThat(text(export(new ExportTable(outOfTen("A"), students, List.of()), "moodle", null)))
                .startsWith("\uFEFFFull name,Email address,A\r\n")
                .hasLineCount(3);
    }

    @Test
    void blackboardNeedsUsernamesAndWarnsOfANewColumn() {
        assertThatThrownBy(() -> export(table("moodle.csv", outOfTen("A"), "1"), "blackboard", null))
                .hasMessageContaining("nothing that Blackboard finds students by");

        GradeFile file = export(table("blackboard.xls", outOfTen("A |731902"), "1"), "blackboard", null);

        assertThat(LmsImporters.blackboard(text(file))).containsOnlyKeys("jalvarez/A /731902");
        assertThat(warnings(file)).singleElement().asString().contains("worth 0 points");
    }

    @Test
    void pointsThatDoNotFitTheSystemsColumnAreWarnedOf() {
        List<GradeColumn> outOfTwenty = List.of(new GradeColumn("w", "Worksheet 1", new BigDecimal(20)));

        assertThat(warnings(export(table("brightspace.csv", outOfTwenty, "11", "12", "13", "14"), "brightspace", null)))
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("different maximum for: Worksheet 1"),
                        warning -> assertThat(warning)
                                .startsWith("4 students have")
                                .endsWith("and 1 more."));
    }

    private static ExportTable table(String sample, List<GradeColumn> columns, String... rows) {
        ClassList list = SampleLists.read(SampleLists.bytes(sample));
        List<ExportRow> students = new ArrayList<>();
        for (String row : rows) {
            ListedStudent who = list.students().get(students.size());
            students.add(new ExportRow(who.id(), who.name(), who.email(), who.section(), who.keys(), grades(row)));
        }
        return new ExportTable(columns, students, list.gradeColumns());
    }

    private static String format(String sample) {
        return sample.substring(0, sample.indexOf('.'));
    }

    private static Map<String, String> upload(String sample, GradeFile file, String... moodleItems) {
        return switch (format(sample)) {
            case "canvas" -> LmsImporters.canvas(text(file));
            case "moodle" -> LmsImporters.moodle(text(file), "ID number", IDS, moodleItems);
            case "blackboard" -> LmsImporters.blackboard(text(file));
            default -> LmsImporters.brightspace(text(file));
        };
    }
}
