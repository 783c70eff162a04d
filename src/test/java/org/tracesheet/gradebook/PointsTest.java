package org.tracesheet.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.language.BadInputException;

class PointsTest {

    @ParameterizedTest
    @CsvSource({"7.5000, 7.5", "100.00, 100", "1E+2, 100", "0.0000, 0"})
    void aPlainNumberHasNoTrailingZerosAndNoExponent(BigDecimal number, String plain) {
        assertThat(Points.plain(number)).hasToString(plain);
    }

    @ParameterizedTest
    @CsvSource({"9.9999, 10, 9.99", "10, 10, 10", "7.5, 10, 7.5", "0.125, 0.125, 0.125", "0.1249, 0.125, 0.124"})
    void onlyFullPointsAreShownAsTheMaximum(BigDecimal points, BigDecimal outOf, String shown) {
        assertThat(Points.format(points, outOf)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"7,5 | 7.5", "' 7. ' | 7", ".25 | 0.25", "７．５ | 7.5", "1234567.1234 | 1234567.1234"})
    void aTypedNumberMayHaveADecimalPointOrComma(String typed, BigDecimal points) {
        assertThat(Points.parse(typed)).isEqualByComparingTo(points);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "-1", "1e3", "ten", "1,000.5", "12345678", "0.12345"})
    void anythingElseIsRefused(String typed) {
        assertThatThrownBy(() -> Points.parse(typed)).isInstanceOf(BadInputException.class);
    }
}
