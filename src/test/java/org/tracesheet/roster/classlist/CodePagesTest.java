package org.tracesheet.roster.classlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tracesheet.roster.classlist.SampleLists.people;
import static org.tracesheet.roster.classlist.SampleLists.read;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.roster.file.AmbiguousFileException;

class CodePagesTest {

    @ParameterizedTest
    @CsvSource({
        "x-windows-949, '학번,이름', 김똠방",
        "windows-31j, '学籍番号,氏名', 山田太郎",
        "GBK, '学号,姓名', 王小明",
        "windows-1252, 'id,name', Jörg Müller",
        "UTF-16, 'id,name', 김민준",
        "UTF-16LE, 'id,name', Thảo Nguyễn"
    })
    void needsNoQuestionWhereOnlyOneReadingMakesSense(String encoding, String header, String name) {
        byte[] bytes = (header + "\r\n007," + name + "\r\n").getBytes(Charset.forName(encoding));

        assertThat(people(read(bytes))).containsExactly("007|" + name + "|");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, José Álvarez Núñez",
        "windows-1252, Siobhán O’Connor",
        "windows-1252, Søren Åberg",
        "x-windows-949, 김민준",
        "x-windows-949, 김똠방",
        "windows-1250, Łukasz Dvořák",
        "windows-1251, Иван Петров",
        "windows-1253, Νίκος Παππάς",
        "windows-1254, Ayşe Yılmaz",
        "windows-1257, Jānis Bērziņš",
        "windows-31j, 山田さくら",
        "Big5, 陳大文",
        "x-MacRoman, Zoë Müller",
        "IBM850, Jörg Müller"
    })
    void aNameIsReadRightOrOfferedAmongTheAnswers(String encoding, String name) {
        byte[] bytes = ("id,name\n007," + name).getBytes(Charset.forName(encoding));
        try {
            assertThat(read(bytes).students().get(0).name()).isEqualTo(name);
        } catch (AmbiguousFileException ambiguity) {
            assertThat(ambiguity.options())
                    .extracting(interpretation -> read(bytes, "encoding=" + interpretation.value())
                            .students()
                            .get(0)
                            .name())
                    .containsOnlyOnce(name);
        }
    }

    @Test
    void theQuestionShowsEachReading() {
        byte[] bytes = "id,name\n007,Núñez".getBytes(Charset.forName("windows-1252"));

        AmbiguousFileException ambiguity = catchThrowableOfType(AmbiguousFileException.class, () -> read(bytes));

        assertThat(ambiguity.parameter()).isEqualTo("encoding");
        assertThat(ambiguity.options())
                .extracting(interpretation -> interpretation.label().inEnglish())
                .contains("Núñez (Western European)", "Núńez (Central European)");
        assertThatThrownBy(() -> read(bytes, "encoding=klingon")).hasMessageContaining("“klingon” is not an encoding");
        assertThatThrownBy(() -> read(bytes, "encoding=utf-8")).hasMessageContaining("Line 2");
    }
}
