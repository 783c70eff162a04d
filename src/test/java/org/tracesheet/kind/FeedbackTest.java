package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.language.BadInputException;

/** What the kinds beyond the core say about a wrong answer, or about givens that make no problem. */
class FeedbackTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            substrings | 'word':'abc' | 'substrings':'a ab abc bc c' | ends-only
            substrings | 'word':'aba' | 'substring-count':7 | counts-repeats
            substrings | 'word':'aba' | 'subsequence-count':8 | counts-every-choice
            substring-or-subsequence | 'word':'abc','candidates':['ac','ca'] | 'classes':['substring','neither'] | allows-gaps
            substring-or-subsequence | 'word':'abc','candidates':['ac','ca'] | 'classes':['neither','neither'] | forbids-gaps
            substring-or-subsequence | 'word':'abc','candidates':['ac','ca'] | 'classes':['subsequence','subsequence'] | ignores-order
            borders | 'word':'ababa' | 'borders':'a' | no-overlap
            borders | 'word':'abc' | 'suffixes':'c cb' | reads-suffixes-backwards
            borders | 'word':'abab' | 'borders':'ab abab' | includes-whole-word
            borders | 'word':'abacaba' | 'longest':'a' | shortest-border
            periods | 'word':'ababa' | 'periods':'5' | divisors-only
            periods | 'word':'abaabaa' | 'periods':'4 1 0' | border-lengths
            periods | 'word':'abaaba' | 'periods':'3 6' | multiples-only
            periods | 'word':'ababa' | 'periods':'2 4' | leaves-out-length
            strict-borders | 'pattern':'abab','length':3 | 'borders':'1 0' | all-borders
            strict-borders | 'pattern':'abab','length':3 | 'borders':'1' | same-next-symbol
            strict-borders | 'pattern':'abac','length':3 | 'borders':'1' | leaves-out-empty-border
            fine-wilf | 'p':4,'q':6 | 'threshold':9 | assumes-coprime
            overlap | 'text':'caba','pattern':'abab' | 'length':1 | shortest-overlap
            overlap | 'text':'abca','pattern':'abd' | 'length':2 | prefix-anywhere
            prefix-function-trace | 'pattern':'ababc' | 'fallbacks':[[],[0],[0],[1],[2,1,0]] | step-back-by-one
            border-chain | 'pattern':'abacaba','length':7 | 'chain':'3 2 1 0' | step-back-by-one
            border-chain | 'pattern':'abacaba','length':7 | 'chain':'7 3 1 0' | starts-with-length
            border-chain | 'pattern':'abacaba','length':7 | 'chain':'3 1' | stops-before-zero
            z-values | 'word':'aaab' | 'table':[4,2,0,0] | zero-inside-a-match
            z-values | 'word':'aaab' | 'table':[4,2,2,2] | always-copies
            z-values | 'word':'aabaaab' | 'table':[7,1,0,2,1,1,0] | never-extends
            concatenation-search | 'pattern':'aa','text':'aaa','method':'z' | 'shifts':'1' | exactly-the-length
            concatenation-search | 'pattern':'ab','text':'abab' | 'shifts':'4 6' | positions-in-joined-word
            affine-alignment | 'source':'a','target':'abb' | 'inserting':[null,[null,6,3,6]] | opens-every-time
            affine-alignment | 'source':'a','target':'abb' | 'inserting':[null,[null,5,2,3]] | first-symbol-free
            huffman | 'frequencies':{'a':3,'b':4,'c':5,'d':6} | 'code':{'a':'000','b':'001','c':'01','d':'1'} | never-resorts
            huffman | 'frequencies':{'a':15,'b':7,'c':6,'d':6,'e':5} | 'code':{'a':'00','b':'01','c':'10','d':'110','e':'111'} | splits-from-the-top
            lz77 | 'text':'aaaab' | 'triples':'(0,0,a)(1,1,a)(2,1,b)' | copy-never-overlaps
            lz77 | 'text':'abcab','window':2 | 'triples':'(0,0,a)(0,0,b)(0,0,c)(3,1,b)' | ignores-the-window
            lz78 | 'text':'aba' | 'phrases':'a b' | drops-last-phrase
            lz78 | 'text':'ababbaa' | 'phrases':'a b abb aa' | seen-anywhere
            lzw | 'text':'aaab' | 'codes':'0 0 0 1' | newest-entry-unused
            lzw | 'text':'abab' | 'codes':'0 2' | skips-a-symbol
            spot-the-error | 'problem':{'pattern':'ababab'},'slip':[0,3,0] | 'cell':5 | blames-a-later-cell
            """)
    void aMistakeIsNamed(String kind, String givens, String answer, String mistake) {
        assertThat(FixedProblem.of(kind, givens).grade(answer).mistakes()).contains(mistake);
        assertThat(Kinds.named(kind).say("mistake." + mistake).inEnglish()).isNotBlank();
        assertThat(Kinds.named(kind).nameMistake(mistake).inEnglish()).isNotBlank();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fine-wilf | 'p':3,'q':5 | 'witness':'aaaaaa' | their gcd, 1
            fine-wilf | 'p':3,'q':5 | 'witness':'abaabb' | 3 is not a period
            fine-wilf | 'p':3,'q':5 | 'witness':'abc' | only 3 symbols
            affine-alignment | 'source':'ab','target':'acb' | 'alignment':'ab, acb' | equally long
            affine-alignment | 'source':'ab','target':'acb' | 'alignment':'a-b, abc' | row 2 must spell acb
            affine-alignment | 'source':'ab','target':'acb' | 'alignment':'ab-, acb' | costs 6
            huffman | 'frequencies':{'a':5,'b':2,'c':1} | 'code':{'a':'0','b':'01','c':'11'} | 0 of a is the start of
            huffman | 'frequencies':{'a':5,'b':2,'c':1} | 'code':{'a':'11','b':'10','c':'0'} | takes 15 bits
            lz77 | 'text':'abab' | 'triples':'(0,0,a)(0,0,b)(2,99999999999,b)' | too long
            lz77 | 'text':'abab' | 'triples':'(0,0,a)(0,0,b)(3,1,b)' | at most 2
            lz77 | 'text':'abab' | 'triples':'(0,0,a)(0,0,b)(1,1,b)' | copies b, but the text goes on with a
            lz78 | 'text':'aab' | 'phrases':'a a b' | a is a phrase already
            lzw | 'text':'abab' | 'codes':'0 1 9' | no entry has the code 9
            construct | 'table':[0,0,1] | 'word':'abb' | first differs at the prefix abb
            construct | 'source':'abab','distance':2 | 'word':'abzz' | only the symbols a, b
            construct | 'periods':[2,4] | 'word':'ab' | must have 4
            """)
    void anAnswerThatIsNotValidIsToldWhy(String kind, String givens, String answer, String reason) {
        assertThat(FixedProblem.of(kind, givens).remarks(answer)).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            border-chain | 'pattern':'ab','length':3 | no prefix of length 3
            fine-wilf | 'p':1 | divides the other
            huffman | 'frequencies':{'ab':1} | not a single symbol
            huffman | 'frequencies':{'a':0} | from 1 to
            huffman | 'frequencies':{} | a count for each
            lz77 | 'window':0 | from 1 to
            lzw | 'text':'abc','alphabet':'ab' | not in the alphabet
            construct | 'table':[0,2] | starts 0, 2
            construct | 'periods':[2,3,6] | has all of 1, 2, 3, 4, 5, 6
            construct | 'source':'ab','distance':2 | at most 1
            construct | 'pattern':'ab','length':3,'comparisons':5 | No text of length 3
            construct | 'pattern':'abc','length':2 | at least as long
            construct | 'goal':'periods','table':[0] | belongs to the goal prefix-function
            spot-the-error | 'of':'find-shifts' | not one of
            spot-the-error | 'with':{'patern':'ab'} | Did you mean
            spot-the-error | 'problem':{'pattern':'ab'},'slip':[0,2,1] | must be the row
            spot-the-error | 'problem':{'pattern':'ab'},'slip':[0,1,0] | no slip
            choice | 'prompt':'?','options':['a','b'] | needs “correct”
            choice | 'prompt':'?','options':['a','a'],'correct':1 | same text
            choice | 'prompt':'?','options':[2,3,5],'correct':1 | by their text
            choice | 'prompt':'?','options':['a','b'],'correct':[1,2] | must be wrong
            """)
    void givensThatMakeNoProblemAreRefusedWithTheReason(String kind, String givens, String reason) {
        assertThatThrownBy(() -> Recipe.read(Kinds.named(kind), FixedProblem.object(givens), Difficulty.NORMAL)
                        .check())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
