package org.tracesheet.roster.classlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.roster.classlist.SampleLists.bytes;
import static org.tracesheet.roster.classlist.SampleLists.people;
import static org.tracesheet.roster.classlist.SampleLists.read;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.roster.lms.LmsKeys;

class LmsFilesTest {

    @ParameterizedTest
    @CsvSource({
        "canvas.csv, CANVAS, '', 48211, jalvarez, Worksheet 1 (90311), 10.00",
        "moodle.csv, MOODLE, jalvarez@example.edu, '', '', Assignment: Worksheet 1 (Real),",
        "blackboard.xls, BLACKBOARD, '', '', jalvarez, Worksheet 1 [Total Pts: 10 Score] |731902, 10",
        "brightspace.csv, BRIGHTSPACE, jalvarez@example.edu, '', jalvarez, Worksheet 1 Points Grade <Numeric MaxPoints:10>, 10"
    })
    void everySystemGivesTheSameStudentsAndItsOwnKeys(
            String file, Lms lms, String email, String canvasId, String username, String heading, BigDecimal maximum) {
        ClassList list = read(bytes(file));

        assertThat(list.students())
                .extracting(student -> student.id() + " " + student.name())
                .containsExactly(
                        "00041207 José Álvarez Núñez",
                        "00041315 Zoë Brontë-Müller",
                        "00009876 Marcus Hale, Jr.",
                        "01200450 Thảo Nguyễn",
                        "00041588 Siobhán O'Connor",
                        "00041733 김민준");
        assertThat(list.students().get(0).email()).isEqualTo(email);
        assertThat(list.students().get(0).keys()).isEqualTo(new LmsKeys(lms, canvasId, username));
        assertThat(list.gradeColumns().get(0)).isEqualTo(new LmsColumn(lms, heading, "Worksheet 1", maximum));
        assertThat(list.notes()).isEmpty();
    }

    @Test
    void canvasSectionsAreSplit() {
        assertThat(read(bytes("canvas.csv")).students().get(1).section()).isEqualTo("CS 101-01, CS 101-02");
    }

    @Test
    void canvasUserNumberIsNeverTakenForTheSchoolId() {
        ClassList list = read("""
                LastName;FirstName;ID;SIS Login ID;Section;Quiz (7)
                    Points Possible;;;;;2,50
                Sample;Ann;48211;Ann@example.edu;A;1,00
                Student;Test;48299;5f1c0e7a9b3d4c62a8e0f7b19d2c3e4f6a7b8c90;A;
                """);

        assertThat(people(list)).containsExactly("|Ann Sample|ann@example.edu");
        assertThat(list.students().get(0).keys().canvasId()).isEqualTo("48211");
        assertThat(list.gradeColumns().get(0).maximum()).isEqualByComparingTo("2.5");
    }

    @Test
    void canvasColumnsMayBeMoved() {
        assertThat(people(read("Section,ID,Student,Quiz (7)\n,,Points Possible,5\nA,48211.0,\"Sample, Ann\",1")))
                .containsExactly("|Ann Sample|");
    }

    @Test
    void moodleIsKnownInGermanAndWithColons() {
        ClassList list = read("""
                Vorname:Nachname:ID-Nummer:E-Mail-Adresse:"Aufgabe: Blatt 1 (Punkte)":"Zuletzt geladen"
                Anna:Muster::anna@example.edu:-:1789999200
                Ben:"'-Probe":007:ben@example.edu:3:1789999200
                """);

        assertThat(list.source()).isEqualTo(Lms.MOODLE);
        assertThat(people(list)).containsExactly("|Anna Muster|anna@example.edu", "007|Ben -Probe|ben@example.edu");
        assertThat(list.gradeColumns()).extracting(LmsColumn::title).containsExactly("Blatt 1");
    }

    @Test
    void blackboardPreviewUsersAndUnavailableStudentsArePassedOver() {
        ClassList list = read("""
                Last Name,First Name,Username,Student ID,Last Access,Availability
                Sample,Ann,ann,1,,Yes
                Sample,Ben,ben,2,,No
                Teacher_PreviewUser,Tess,tess_previewuser,,,Yes
                """);

        assertThat(people(list)).containsExactly("1|Ann Sample|");
        assertThat(list.notes())
                .singleElement()
                .matches(note -> note.inEnglish().contains("Line 3"));
    }

    @Test
    void brightspaceMayGiveNothingButAKey() {
        ClassList list =
                read("Username,Quiz Points Grade <Numeric MaxPoints:5 Weight:10>,End-of-Line Indicator\n#ann,4,#");

        assertThat(list.students().get(0).keys().username()).isEqualTo("ann");
        assertThat(list.gradeColumns().get(0).maximum()).isEqualByComparingTo("5");
    }
}
