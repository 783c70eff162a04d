package org.tracesheet.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.attempt.SampleSitting.time;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tracesheet.exercise.marking.RawAnswer;

class DraftTest {

    private static final Instant NOW = time("09:00");
    private static final long NOW_MS = NOW.toEpochMilli();

    private final Draft draft = new Draft(1);

    @Test
    void theAnswerTypedLaterWinsWhicheverArrivesFirst() {
        assertThat(draft.offer(answer("new"), NOW_MS, NOW)).isTrue();

        assertThat(draft.offer(answer("old"), NOW_MS - 1, NOW)).isFalse();
        assertThat(draft.offer(answer("new"), NOW_MS - 1, NOW)).isTrue();
        assertThat(draft.typed()).isEqualTo(answer("new"));
        assertThat(draft.offer(answer("as new"), NOW_MS, NOW)).isTrue();
    }

    @Test
    void aStampMayBeFiveSecondsAheadAndAPressOfSaveIsNewerStill() {
        draft.offer(answer("a"), NOW_MS + 60_000, NOW);
        assertThat(draft.stamp()).isEqualTo(NOW_MS + 5000);

        draft.replace(answer("b"), NOW);
        assertThat(draft.stamp()).isEqualTo(NOW_MS + 5001);
    }

    @Test
    void onlyAChangeDatesItAndMakesItUnsent() {
        assertThat(draft.changedOr(NOW)).isEqualTo(NOW);
        draft.replace(answer("a"), NOW);
        assertThat(draft.isUnsent()).isTrue();
        draft.markSent();

        draft.replace(answer("a"), time("09:10"));
        assertThat(draft.changedOr(time("09:20"))).isEqualTo(NOW);
        assertThat(draft.isUnsent()).isFalse();

        draft.replace(RawAnswer.NOTHING, time("09:10"));
        assertThat(draft.isUnsent()).isFalse();
    }

    private static RawAnswer answer(String text) {
        return new RawAnswer(Map.of("field", text));
    }
}
