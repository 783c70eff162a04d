package org.tracesheet.view.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.Text;

class HtmlTest {

    @Test
    void wordsAndNamesStayText() {
        Text text = Text.of("both", Word.of("<b> &"), "<i>$1\uE0000\uE001");
        assertThat(Html.of(text, Locale.ENGLISH))
                .isEqualTo("<code class=\"word\">&lt;b&gt;␣&amp;</code> &lt;i&gt;$1\uE0000\uE001");
    }

    @Test
    void markdownHasNoRawHtmlAndNoScriptLinks() {
        assertThat(Html.markdown("*a* <script>x</script> [b](javascript:alert(1))"))
                .contains("<em>a</em>", "&lt;script&gt;")
                .doesNotContain("<script", "javascript:");
    }

    @ParameterizedTest
    @CsvSource({"0.9999, 99%", "0.996, 99%", "1, 100%", "0, 0%", "0.5, 50%"})
    void onlyAPerfectScoreShowsAsAHundredPercent(BigDecimal score, String shown) {
        assertThat(Percent.of(score)).isEqualTo(shown);
    }
}
