package org.tracesheet.kind.compression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.FixedProblem;

class CompressionKindsTest {

    @Test
    void everyOptimalPrefixCodeAndNoOtherIsAccepted() {
        int[] counts = {1, 1, 2, 2};
        FixedProblem asked = FixedProblem.of("huffman", "'frequencies':{'a':1,'b':1,'c':2,'d':2}");
        List<String> words = List.of("0", "1", "00", "01", "10", "11", "110", "111");
        Map<List<String>, Integer> costs = new HashMap<>();
        List<List<String>> codes = FixedProblem.words("01234567", 4, 4).stream()
                .map(picks ->
                        picks.chars().mapToObj(pick -> words.get(pick - '0')).toList())
                .toList();
        for (List<String> code : codes) {
            if (code.stream()
                    .allMatch(word -> code.stream().filter(word::startsWith).count() == 1)) {
                costs.put(
                        code,
                        IntStream.range(0, 4)
                                .map(i -> counts[i] * code.get(i).length())
                                .sum());
            }
        }
        Integer least = Collections.min(costs.values());
        assertThat(asked.numbers("bits")).containsExactly(least);
        for (List<String> code : codes) {
            assertThat(asked.accepts("'code':{'a':'%s','b':'%s','c':'%s','d':'%s'}", code.toArray()))
                    .as("%s", code)
                    .isEqualTo(least.equals(costs.get(code)));
        }
    }

    @Test
    void theBitsOfAPoorCodeAreCarriedAndAFixedLengthEarnsNothing() {
        FixedProblem asked = FixedProblem.of("huffman", "'frequencies':{'a':9,'b':4,'c':2,' ':1}");
        String code = "'code':{'a':'00','b':'01','c':'10',' ':'11'}";
        assertThat(asked.grade(code).score()).isZero();
        assertThat(asked.marks("bits", code + ",'bits':32")).containsExactly("carried");
    }

    @Test
    void everyLongestCopyInTheWindowAndNoOtherIsRight() {
        for (String text : FixedProblem.words("ab", 7, 7)) {
            FixedProblem asked = FixedProblem.of("lz77", "'text':'%s','window':4", text);
            List<String> key = asked.key("triples");
            int at = 0;
            for (int i = 0; i < key.size(); i++) {
                int length = Json.parse(key.get(i)).get(1).asInt();
                for (int offset = 1; offset <= at; offset++) {
                    boolean inWindow = offset <= 4;
                    assertThat(inWindow
                                    && at + length + 1 < text.length()
                                    && text.regionMatches(at - offset, text, at, length + 1))
                            .isFalse();
                    List<String> other = new ArrayList<>(key);
                    other.set(i, "[%s,%s,'%s']".formatted(offset, length, text.charAt(at + length)));
                    assertThat(asked.accepts("'triples':%s", other))
                            .isEqualTo(inWindow && length > 0 && text.regionMatches(at - offset, text, at, length));
                }
                at += length + 1;
            }
            assertThat(at).isEqualTo(text.length());
        }
    }

    @Test
    void dictionariesGiveWhatAListOfStringsDoes() {
        for (String text : FixedProblem.words("ab", 1, 8)) {
            List<String> phrases = new ArrayList<>();
            List<String> entries = new ArrayList<>(List.of("b", "a"));
            List<Integer> codes = new ArrayList<>();
            String phrase = "";
            String entry = "";
            for (char symbol : text.toCharArray()) {
                phrase += symbol;
                if (!phrases.contains(phrase)) {
                    phrases.add(phrase);
                    phrase = "";
                }
                if (!entries.contains(entry + symbol)) {
                    codes.add(entries.indexOf(entry) + 1);
                    entries.add(entry + symbol);
                    entry = "";
                }
                entry += symbol;
            }
            codes.add(entries.indexOf(entry) + 1);
            Stream.of(phrase).filter(rest -> !rest.isEmpty()).forEach(phrases::add);
            List<String> pairs = phrases.stream()
                    .map(p -> "[%s,'%s']"
                            .formatted(phrases.indexOf(p.substring(0, p.length() - 1)) + 1, p.charAt(p.length() - 1)))
                    .toList();
            assertThat(FixedProblem.of("lz78", "'text':'%s'", text)
                            .accepts("'phrases':%s,'pairs':%s", Json.array(phrases, Json::of), pairs))
                    .as(text)
                    .isTrue();
            assertThat(FixedProblem.of("lzw", "'text':'%s','alphabet':'ba','first-code':1", text)
                            .accepts("'codes':%s", codes))
                    .as(text)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(0,0,a) (0,0,␣) (2,2,)) (0,0,,)",
                "[(0, 0, A), (0, 0, ), (2, 2, )), (0, 0, ,)]",
                "<0;0;a><0;0;␣><2;2;)><0;0;,>",
                "（０，０，a） 0 0 ␣; 2 2 ); 0 0 ,"
            })
    void triplesReadAsPeopleTypeThem(String typed) {
        assertThat(FixedProblem.of("lz77", "'text':'a a ),'").accepts("'triples':'%s'", typed))
                .isTrue();
    }

    @Test
    void aParseGoesOnFromAShortCopy() {
        assertThat(FixedProblem.of("lz77", "'text':'abababc'")
                        .marks("triples", "'triples':'(0,0,a)(0,0,b)(2,1,b)(2,2,c)'"))
                .containsExactly("correct", "correct", "wrong", "carried");
        assertThat(FixedProblem.of("lzw", "'text':'abababa'").marks("codes", "'codes':[0,1,0,3,3]"))
                .containsExactly("correct", "correct", "wrong", "carried", "carried");
        assertThat(FixedProblem.of("lz78", "'text':'aababb'")
                        .marks("pairs", "'phrases':'a, a, b, ab, b','pairs':'(0,a)(0,a)(0,b)(1,b)(0,b)'"))
                .doesNotContain("wrong");
    }

    @Test
    void anItemLeftOutDoesNotSpoilTheRest() {
        assertThat(FixedProblem.of("lz78", "'text':'abcdefg'").marks("phrases", "'phrases':'a b d e f g'"))
                .containsOnlyOnce("wrong");
    }
}
