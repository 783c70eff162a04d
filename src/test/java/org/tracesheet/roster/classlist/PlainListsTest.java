package org.tracesheet.roster.classlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tracesheet.roster.classlist.SampleLists.people;
import static org.tracesheet.roster.classlist.SampleLists.read;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.AmbiguousFileException;
import org.tracesheet.roster.file.AmbiguousFileException.Interpretation;

class PlainListsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,name,email\n0071,Zoë Sample,zoe@example.edu",
                "\uFEFFID;Name;E-Mail\r\n0071;Zoë Sample;zoe@example.edu\r\n;;\r\n",
                "Student No.\tFull_Name\tEmail Address\r0071\tZoë Sample\tZoe@Example.edu\r",
                "sep=|\nid|name|email\n0071|Zoë Sample|zoe@example.edu\n",
                "Class list, spring; by name\nName,CS 101\n\n,,\nid,name,email\n\n0071,Zoë Sample,zoe@example.edu\nTotal: 1,,\n",
                ",id, name , email,\n,\"=\"\"0071\"\"\", \"Zoe\u0308\u00A0 Sample\" ,mailto:zoe@example.edu,",
                "email,name,id\nZoë <zoe@example.edu>,\"Zoë\nSample\",'0071\u200B",
                "Matr.-Nr.;Name;Vorname;E-Mail-Adresse\n0071;Sample;Zoë;zoe@example.edu",
                "N° étudiant;Nom;Prénom;Courriel\n0071;Sample;Zoë;zoe@example.edu",
                "Matrícula,Nombre,Apellidos,Correo electrónico\n0071,Zoë,Sample,zoe@example.edu",
                "id,Name,First name,email\n0071,Zoë Sample,Zoë,zoe@example.edu",
                "번호,학번,성명(한글),이메일,학과\n1,００７１,Zoë Sample,zoe@example.edu,컴퓨터",
                "id,name,email\n0071.0,Zoë Sample,zoe@example.edu",
                "ID,Student ID,name,email\n,0071,Zoë Sample,zoe@example.edu",
                "id,name,email\n0071,Zoë Sample,zoe@example.edu\nid,name,email\n0071,Zoë Sample,zoe@example.edu",
                "id,name,email,role\n0071,Zoë Sample,zoe@example.edu,Student\n9,Tess Sample,tess@example.edu,Teacher"
            })
    void readsLikeTheCleanFile(String text) {
        assertThat(people(read(text))).containsExactly("0071|Zoë Sample|zoe@example.edu");
    }

    @Test
    void oneStudentRepeatedWithoutEndIsRefused() {
        assertThatThrownBy(() -> SampleLists.read("id,name\n" + "1,Kim\n".repeat(50_000)))
                .hasMessageContaining("50,000 rows");
    }

    @Test
    void koreanNamesAreJoinedFamilyNameFirst() {
        assertThat(people(read("학번,성,이름\n01,김,민준\n02,이,이슬"))).containsExactly("01|김민준|", "02|이이슬|");
    }

    @Test
    void aBareListOfEmailsLosesNobody() {
        assertThat(people(read("a@example.edu\nb@example.edu"))).containsExactly("||a@example.edu", "||b@example.edu");
    }

    @Test
    void aStudentListedPerSectionIsOneStudent() {
        assertThat(read("id,name,section\n1,Ann,A\n1,Ann,B\n1,Ann,A").students())
                .extracting(ListedStudent::section)
                .containsExactly("A, B");
    }

    @Test
    void aStudentWhoseNameIsAFooterWordStays() {
        assertThat(people(read("name,id\nSum Yee,20260017"))).containsExactly("20260017|Sum Yee|");
    }

    @Test
    void twoColumnsOfIdsAreAQuestion() {
        String text = "ID,Student number,name\n7,0071,Ann\n8,0072,Ben";

        AmbiguousFileException ambiguity = catchThrowableOfType(AmbiguousFileException.class, () -> read(text));

        assertThat(ambiguity.parameter()).isEqualTo("id-column");
        assertThat(ambiguity.options()).extracting(Interpretation::value).containsExactly("1", "2", "none");
        assertThat(ambiguity.options().get(1).label().inEnglish()).isEqualTo("Column 2, “Student number”: 0071, 0072");
        assertThat(people(read(text, "id-column=2"))).containsExactly("0071|Ann|", "0072|Ben|");
        assertThat(people(read(text, "id-column=student number"))).containsExactly("0071|Ann|", "0072|Ben|");
    }

    @Test
    void idsUnderAnUnknownHeadingAreAskedAboutAndNotLost() {
        String text = "Kennziffer,name,email\nA0071,Ann,ann@example.edu";

        assertThat(catchThrowableOfType(AmbiguousFileException.class, () -> read(text))
                        .parameter())
                .isEqualTo("id-column");
        assertThat(people(read(text, "id-column=none"))).containsExactly("|Ann|ann@example.edu");
    }

    @Test
    void aFileWithNoHeaderKeepsItsFirstStudent() {
        String text = "0071;Ann;ann@example.edu\n0072;Ben;ben@example.edu";

        assertThat(catchThrowableOfType(AmbiguousFileException.class, () -> read(text, "id-column=1"))
                        .parameter())
                .isEqualTo("name-column");
        assertThat(people(read(text, "id-column=1", "name-column=2")))
                .containsExactly("0071|Ann|ann@example.edu", "0072|Ben|ben@example.edu");
    }

    @Test
    void everyBadLineIsNamedAtOnce() {
        BadLinesException bad = catchThrowableOfType(BadLinesException.class, () -> read("""
                sep=,
                id,name,email

                1,"Ann
                Sample",ann@example.edu
                2,Ben,ben.example.edu
                1,Cy,cy@example.edu
                ,Dee,
                2.02612E+11,Eve,eve@example.edu
                6,Sample, Fay,fay@example.edu
                7
                """));

        assertThat(bad.errors())
                .extracting(Text::inEnglish)
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("Line 6: “ben.example.edu” is not an email"),
                        error -> assertThat(error).startsWith("Line 7: “1” is also on line 4"),
                        error -> assertThat(error).startsWith("Line 8: “Dee” has no id"),
                        error -> assertThat(error).startsWith("Line 9: A spreadsheet has rounded"),
                        error -> assertThat(error).startsWith("Line 10: This row has 4 cells"),
                        error -> assertThat(error).startsWith("Line 11: The row with “7” has no name"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "''~no students",
                "id,name,email~no students",
                "'name\nAnn\nBen'~no column of ids",
                "'id,name\n1,Ann\n2,\"Ben\n3,Cy'~Line 3 has a quotation mark",
                "'id,name\n#REF!,Ann'~Line 2: A cell shows the spreadsheet’s error #REF!",
                "<html><table>~web page",
                "%PDF-1.7~PDF"
            })
    void anUnreadableFileIsRefusedByItsCause(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void inputPastALimitIsRefused() {
        String crowd = IntStream.rangeClosed(0, ClassList.MAX_STUDENTS)
                .mapToObj(n -> n + ",Sample")
                .collect(Collectors.joining("\n", "id,name\n", ""));

        assertThatThrownBy(() -> read(crowd)).hasMessageContaining("more than 10,000 students");
        assertThatThrownBy(() -> read(new byte[ClassList.MAX_BYTES + 1])).hasMessageContaining("5 MB");
        assertThatThrownBy(() -> read("id,name\n" + "a,".repeat(2_000_000))).hasMessageContaining("Line 2 is far too");
        assertThatThrownBy(() -> read("id,name\n" + "a,".repeat(3_000))).hasMessageContaining("2,000 columns");
        assertThatThrownBy(() -> read("id,name\n1," + "a".repeat(201))).hasMessageContaining("200 characters");
    }
}
