package org.tracesheet.attempt.answering;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tracesheet.exercise.Kind;
import org.tracesheet.kind.Kinds;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.Question;

class ConstantKeysTest {

    @Test
    void everyKindThatMakesItsOwnProblemsCanGiveAFreshOne() {
        assertThat(Kinds.all().stream().map(Kind::name).filter(ConstantKeysTest::repeats))
                .containsExactlyInAnyOrder("choice", "free-text");
    }

    @Test
    void aFixedPatternRepeatsOnlyWhereTheAnswerDependsOnItAlone() {
        assertThat(repeats("{kind: dfa-table, pattern: abaab}")).isTrue();
        assertThat(repeats("{kind: find-shifts, pattern: aba}")).isFalse();
    }

    private static boolean repeats(String yaml) {
        Question question = Worksheet.readStored(
                        "sample.yaml", "title: Sample\nquestions: [" + yaml + "]", CourseSettings.titled("Sample"))
                .questions()
                .get(0);
        return new ConstantKeys()
                .wouldRepeatKey(question, () -> question.recipe().generate(99).pose());
    }
}
