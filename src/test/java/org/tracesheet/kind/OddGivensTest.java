package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;

/** An author may fix any word, however small, plain or full of punctuation. */
class OddGivensTest {

    private static final List<String> WORDS = Stream.concat(
                    FixedProblem.words("ab", 1, 4).stream(),
                    Stream.of(
                            "a a ",
                            " ",
                            "가나가",
                            "😀a😀a",
                            "1,1,(1)",
                            "aAaA",
                            "eps",
                            "none",
                            "x-x-",
                            "0010",
                            "a".repeat(40)))
            .toList();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            substrings | 'word':'%1$s'
            substring-or-subsequence | 'word':'%1$s','candidates':['a','ba','%1$s']
            borders | 'word':'%1$s'
            periods | 'word':'%1$s'
            strict-borders | 'pattern':'%1$s','length':%2$s
            strict-borders | 'pattern':'%1$sa','length':%2$s
            fine-wilf | 'p':%2$s,'q':3
            overlap | 'text':'%1$s','pattern':'aba'
            prefix-function-trace | 'pattern':'%1$s','index-base':1
            border-chain | 'pattern':'%1$s','length':%2$s
            z-values | 'word':'%1$sa','index-base':1
            concatenation-search | 'pattern':'%1$s','text':'aba'
            concatenation-search | 'pattern':'a','text':'%1$s','method':'z'
            affine-alignment | 'source':'%1$s','target':'ab','gap-open':0
            huffman | 'frequencies':{' ':%2$s}
            huffman | 'frequencies':{'😀':%2$s,'0':2,',':2}
            lz77 | 'text':'%1$s','window':2
            lz78 | 'text':'%1$s'
            lzw | 'text':'%1$s','first-code':1000
            construct | 'source':'%1$s','distance':1
            spot-the-error | 'of':'levenshtein','problem':{'source':'%1$s','target':'a'},'slip':[1,1,7]
            """)
    void theKeyEarnsFullMarksAndEveryStepCanBeTold(String kind, String givens) {
        for (String word : WORDS) {
            Problem problem =
                    FixedProblem.of(kind, givens, word, Word.of(word).length()).problem();
            RawAnswer key = problem.readJson(problem.key());
            assertThat(problem.mark(key).isPerfect()).as("%s: %s", word, key).isTrue();
            assertThat(problem.mark(RawAnswer.NOTHING).score()).isZero();
            assertThat(problem.steps())
                    .isNotEmpty()
                    .noneMatch(step -> step.text().inEnglish().contains("{"));
            assertThat(problem.exposedMistakes())
                    .as(word)
                    .noneMatch(exposed ->
                            problem.mark(key.with(exposed.answer().get())).isPerfect());
        }
    }
}
