package org.tracesheet.textfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {

    private static final Charset CP949 = Charset.forName("x-windows-949");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMarkAndWithAnyLineEnd(String encoding) {
        for (String text : List.of("id,name\n1,Zoë 😀\n", "가나다,글자\n가가,나나\n")) {
            for (String mark : List.of("", "\uFEFF", "\uFEFF\uFEFF")) {
                for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
                    Charset charset = Charset.forName(encoding);
                    byte[] bytes = (mark + text.replace("\n", end)).getBytes(charset);
                    assertThat(TextFile.decode(bytes)).isEqualTo(new TextFile(text, charset, false));
                }
            }
        }
    }

    @Test
    void guessesWindows1252AndSaysSo() {
        TextFile file = TextFile.decode("Zoë’s €".getBytes(Encodings.WINDOWS_1252));
        assertThat(file.text()).isEqualTo("Zoë’s €");
        assertThat(file.guessed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "x-windows-949, 가나가",
        "GBK, 字符串",
        "windows-1251, Привет",
        "UTF-8, été",
        "Shift_JIS, 課題",
        "Shift_JIS, テスト",
        "Shift_JIS, もじ",
        "Big5, 文字列"
    })
    void findsWhereAGuessIsGarbled(String encoding, String word) {
        byte[] western = "„Größe“ ääöää 3° ‚ä‘ •Été «é» ¿Él? 3 µs ƒ(x) Café® ".getBytes(Encodings.WINDOWS_1252);
        byte[] other = word.getBytes(Charset.forName(encoding));
        byte[] both = ByteBuffer.allocate(western.length + other.length)
                .put(western)
                .put(other)
                .array();
        assertThat(TextFile.decode(western).garbledAt()).isEmpty();
        assertThat(TextFile.decode(both).garbledAt()).hasValue(western.length);
    }

    @Test
    void readsTheCodePageThatIsNamed() {
        byte[] bytes = "이름\r\n".getBytes(CP949);
        assertThat(TextFile.decode(bytes).guessed()).isTrue();
        assertThat(TextFile.decode(bytes, CP949)).isEqualTo(new TextFile("이름\n", CP949, false));
    }

    @Test
    void namesTheLineThatIsNotInTheEncoding() {
        assertThatThrownBy(() -> TextFile.decode("a\r\nb\r\nZoë!".getBytes(Encodings.WINDOWS_1252), UTF_8))
                .hasMessageContaining("Line 3");
    }

    @Test
    void refusesWhatIsNotText() {
        assertThatThrownBy(() -> TextFile.decode(new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0, 0, 0, 0, 8}))
                .hasMessageContaining("not a text file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252"})
    void aLongLineSpoilsOnlyItself(String encoding) throws IOException {
        byte[] bytes = ("café\r\n" + "x".repeat(11) + "\r\n\nlast").getBytes(Charset.forName(encoding));
        TextLines lines = new TextLines(new ByteArrayInputStream(bytes), 10);
        assertThat(lines.next()).contains("café");
        assertThatThrownBy(lines::next).hasMessageContaining("longer than 10");
        assertThat(lines.next()).contains("");
        assertThat(lines.next()).contains("last");
        assertThat(lines.next()).isEmpty();
    }
}
