package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LempelZivTest {

    @Test
    void lz77TakesTheNearestOfTheLongestCopiesInTheWindow() {
        Random random = new Random(1977);
        for (Word text : Samples.WORDS) {
            int window = random.nextInt(1, 8);
            List<Lz77.Triple> expected = new ArrayList<>();
            for (int i = 0;
                    i < text.length();
                    i += expected.get(expected.size() - 1).length() + 1) {
                expected.add(bestTriple(text, i, window));
            }
            assertThat(Lz77.encode(text, window)).as("%s", text).isEqualTo(expected);
            assertThat(Lz77.decode(expected)).isEqualTo(text);
        }
    }

    @Test
    void lz78CutsOffTheShortestNewPhrase() {
        for (Word text : Samples.WORDS) {
            List<Word> phrases = new ArrayList<>();
            int from = 0;
            for (int to = 1; to <= text.length(); to++) {
                if (to == text.length() || !phrases.contains(text.sub(from, to))) {
                    phrases.add(text.sub(from, to));
                    from = to;
                }
            }
            List<Lz78.Pair> pairs = phrases.stream()
                    .map(p -> new Lz78.Pair(phrases.indexOf(p.prefix(p.length() - 1)) + 1, p.at(p.length() - 1)))
                    .toList();
            assertThat(Lz78.encode(text)).as("%s", text).isEqualTo(pairs);
            assertThat(Lz78.phrases(pairs)).isEqualTo(phrases);
            assertThat(Lz78.decode(pairs)).isEqualTo(text);
        }
    }

    @Test
    void lzwWritesTheLongestKnownPhrase() {
        Word alphabet = Word.of("😀b가a");
        for (Word text : Samples.WORDS) {
            int firstCode = text.length() % 3;
            List<Word> dictionary = new ArrayList<>(
                    IntStream.range(0, 4).mapToObj(alphabet::symbol).toList());
            List<Integer> codes = new ArrayList<>();
            int from = 0;
            while (from < text.length()) {
                int to = text.length();
                while (!dictionary.contains(text.sub(from, to))) {
                    to--;
                }
                codes.add(firstCode + dictionary.indexOf(text.sub(from, to)));
                dictionary.add(text.sub(from, Math.min(to + 1, text.length())));
                from = to;
            }
            assertThat(Lzw.of(alphabet, firstCode).encode(text)).as("%s", text).isEqualTo(codes);
            assertThat(Lzw.of(alphabet, firstCode).decode(codes)).isEqualTo(text);
        }
    }

    @Test
    void refusesWhatHasNotBeenWrittenYet() {
        Lzw lzw = Lzw.of(Word.of("ab"), 1);
        assertThatIllegalArgumentException().isThrownBy(() -> Lz77.decode(List.of(new Lz77.Triple(1, 1, 'a'))));
        assertThatIllegalArgumentException().isThrownBy(() -> Lz78.decode(List.of(new Lz78.Pair(1, 'a'))));
        assertThatIllegalArgumentException().isThrownBy(() -> lzw.decode(List.of(3)));
        assertThatIllegalArgumentException().isThrownBy(() -> lzw.decode(List.of(1, 4)));
        assertThatIllegalArgumentException().isThrownBy(() -> lzw.encode(Word.of("abc")));
    }

    private static Lz77.Triple bestTriple(Word text, int i, int window) {
        for (int length = text.length() - 1 - i; length > 0; length--) {
            for (int start = i - 1; start >= Math.max(0, i - window); start--) {
                if (text.sub(start, start + length).equals(text.sub(i, i + length))) {
                    return new Lz77.Triple(i - start, length, text.at(i + length));
                }
            }
        }
        return new Lz77.Triple(0, 0, text.at(i));
    }
}
