package org.tracesheet.algorithm;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sequence of symbols, each a Unicode code point. Words are ordered as in a dictionary, by code point. */
public final class Word implements Comparable<Word> {

    /** The word of no symbols, ε. */
    public static final Word EMPTY = new Word(new int[0]);

    private final int[] symbols;

    private Word(int[] symbols) {
        this.symbols = symbols;
    }

    /** The code points of the text in NFC, so that 가 is one symbol however it was typed. */
    public static Word of(String text) {
        return new Word(
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray());
    }

    /** Exactly these code points: neighbours that NFC would join stay apart. */
    public static Word ofSymbols(int... symbols) {
        int[] copy = symbols.clone();
        for (int symbol : copy) {
            if (!Character.isValidCodePoint(symbol)) {
                throw new IllegalArgumentException(symbol + " is not a Unicode code point");
            }
        }
        return new Word(copy);
    }

    static Word ofList(List<Integer> symbols) {
        return ofSymbols(symbols.stream().mapToInt(Integer::intValue).toArray());
    }

    static Word join(List<Word> words) {
        return new Word(words.stream().flatMapToInt(Word::symbols).toArray());
    }

    public int length() {
        return symbols.length;
    }

    public boolean isEmpty() {
        return symbols.length == 0;
    }

    /** The symbol at a position; throws {@link IndexOutOfBoundsException} where there is none. */
    public int at(int position) {
        return symbols[position];
    }

    /** The symbol at a position, as a word of length 1. */
    public Word symbol(int position) {
        return sub(position, position + 1);
    }

    /** The substring that starts at {@code from} and ends just before {@code to}. */
    public Word sub(int from, int to) {
        Objects.checkFromToIndex(from, to, length());
        return new Word(Arrays.copyOfRange(symbols, from, to));
    }

    public Word prefix(int length) {
        return sub(0, length);
    }

    public Word suffix(int length) {
        return sub(length() - length, length());
    }

    /** This word followed by the other. Lengths always add up, because the seam is not normalised. */
    public Word plus(Word other) {
        return new Word(IntStream.concat(symbols(), other.symbols()).toArray());
    }

    public Word reversed() {
        return new Word(
                IntStream.rangeClosed(1, length()).map(i -> at(length() - i)).toArray());
    }

    public IntStream symbols() {
        return Arrays.stream(symbols);
    }

    /** The distinct symbols, in order of code point. */
    public Word alphabet() {
        return new Word(symbols().distinct().sorted().toArray());
    }

    /** The first position of the symbol, or −1. */
    public int indexOf(int symbol) {
        for (int i = 0; i < length(); i++) {
            if (symbols[i] == symbol) {
                return i;
            }
        }
        return -1;
    }

    /** Whether the other word is a substring of this one. Takes linear time. */
    public boolean contains(Word other) {
        return !Search.shifts(other, this).isEmpty();
    }

    /** Whether erasing some symbols of this word, or none, leaves the other. Takes linear time. */
    public boolean hasSubsequence(Word other) {
        int found = 0;
        for (int symbol : symbols) {
            if (found < other.length() && other.at(found) == symbol) {
                found++;
            }
        }
        return found == other.length();
    }

    @Override
    public int compareTo(Word other) {
        return Arrays.compare(symbols, other.symbols);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Word word && Arrays.equals(symbols, word.symbols);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(symbols);
    }

    @Override
    public String toString() {
        return new String(symbols, 0, symbols.length);
    }
}
