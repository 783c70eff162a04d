package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HuffmanTest {

    @Test
    void noPrefixCodeIsShorter() {
        Random random = new Random(1952);
        for (int trial = 0; trial < 200; trial++) {
            int[] counts = random.ints(random.nextInt(1, 7), 1, 12).toArray();
            Map<Integer, Integer> frequencies = new HashMap<>();
            Word text = Word.EMPTY;
            for (int k = 0; k < counts.length; k++) {
                frequencies.put(0x1F600 + k, counts[k]);
                text = text.plus(Word.of(Character.toString(0x1F600 + k).repeat(counts[k])));
            }
            Huffman huffman = Huffman.of(frequencies);
            assertThat(huffman.bits()).as("%s", frequencies).isEqualTo(fewestBits(counts, 0, 1 << 5));
            assertThat(huffman.encode(text)).hasSize((int) huffman.bits());
            assertThat(huffman.decode(huffman.encode(text))).isEqualTo(text);
            for (String codeword : huffman.code().values()) {
                assertThat(huffman.code().values())
                        .filteredOn(other -> other.startsWith(codeword))
                        .hasSize(1);
            }
        }
    }

    @Test
    void mergesTheOlderTreeFirstOnATie() {
        assertThat(Huffman.of(Map.of((int) 'a', 1, (int) 'b', 1, (int) 'c', 2)).merges())
                .containsExactly(
                        new Huffman.Merge(Word.of("a"), Word.of("b"), 2),
                        new Huffman.Merge(Word.of("c"), Word.of("ab"), 4));
    }

    @Test
    void refusesWhatTheCodeDoesNotCover() {
        Huffman huffman = Huffman.of(Map.of((int) 'a', 1, (int) 'b', 1, (int) 'c', 2));
        assertThatIllegalArgumentException().isThrownBy(() -> Huffman.of(Map.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> huffman.encode(Word.of("d")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> huffman.decode("01"))
                .withMessageEndingWith("position 1");
    }

    @Test
    void ofTwoMergedTreesOfEqualWeightTheOlderTakesTheZero() {
        Huffman huffman = Huffman.of(Map.of((int) 'a', 1, (int) 'b', 1, (int) 'c', 1, (int) 'd', 1));
        assertThat(huffman.code().values()).containsExactly("00", "01", "10", "11");
    }

    /** Tries all codeword lengths up to 5 that satisfy Kraft's inequality; the room is in 32nds. */
    private static long fewestBits(int[] counts, int from, int room) {
        if (from == counts.length) {
            return 0;
        }
        return IntStream.rangeClosed(1, 5)
                .filter(length -> 32 >> length <= room)
                .mapToLong(length -> counts[from] * length + fewestBits(counts, from + 1, room - (32 >> length)))
                .min()
                .orElse(Integer.MAX_VALUE);
    }
}
