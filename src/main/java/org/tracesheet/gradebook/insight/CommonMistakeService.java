package org.tracesheet.gradebook.insight;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.exercise.Kind;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Messages;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;

/** Counts the mistakes that the markers have named in a class’s answers. */
@Component
public class CommonMistakeService {

    /**
     * @param brief words that follow a share of the class: "31% reset to 0 on a mismatch"
     * @param students how many made it in any attempt
     * @param of how many have submitted an answer to the question
     */
    @JsonTypeName("Made")
    record MistakeCount(String question, String kind, String mistake, String brief, int students, int of) {

        /** To the nearest, but 0 and 100 only where they are exact. */
        public long percent() {
            return students >= of ? 100 : Math.max(1, Math.min(99, Math.round(100.0 * students / of)));
        }

        public Text title() {
            return Kinds.find(kind).map(Kind::title).orElseGet(() -> Text.verbatim(kind));
        }
    }

    /** A student’s first submission that shows a mistake. */
    @JsonTypeName("Example")
    record MistakeExample(long seat, String student, long submission) {}

    @JsonTypeName("Evidence")
    record MistakeEvidence(MistakeCount mistake, List<MistakeExample> answers) {}

    private record MistakeKey(String question, String kind, String mistake) {}

    private static final String ANSWERED = " from sitting t " + GradebookScope.BY_THE_CLASS
            + " join question_result r on r.sitting_id = t.id and r.place > 0 and r.attempts > 0";

    private final JdbcClient jdbc;

    CommonMistakeService(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** From the column {@code mistakes}. */
    public static List<String> names(String stored) {
        return stored.isEmpty() ? List.of() : List.of(stored.split(" "));
    }

    /** The commonest first. */
    List<MistakeEvidence> in(LiveWorksheet live, Locale locale) {
        Map<MistakeKey, Map<Long, MistakeExample>> found = examples(live);
        Map<String, Integer> answered = answered(live);
        return found.entrySet().stream()
                .map(entry -> {
                    MistakeKey mistakeKey = entry.getKey();
                    int students = entry.getValue().size();
                    return new MistakeEvidence(
                            new MistakeCount(
                                    mistakeKey.question(),
                                    mistakeKey.kind(),
                                    mistakeKey.mistake(),
                                    brief(mistakeKey, locale),
                                    students,
                                    answered.getOrDefault(mistakeKey.question(), students)),
                            List.copyOf(entry.getValue().values()));
                })
                .sorted(Comparator.comparing(
                        MistakeEvidence::mistake,
                        Comparator.comparingLong(MistakeCount::percent)
                                .reversed()
                                .thenComparing(MistakeCount::question)
                                .thenComparing(MistakeCount::mistake)))
                .toList();
    }

    MistakeEvidence of(LiveWorksheet live, String question, String mistake, Locale locale) {
        return in(live, locale).stream()
                .filter(found -> found.mistake().question().equals(question)
                        && found.mistake().mistake().equals(mistake))
                .findFirst()
                .orElseThrow(HttpStatusException::notFound);
    }

    private Map<MistakeKey, Map<Long, MistakeExample>> examples(LiveWorksheet live) {
        Map<MistakeKey, Map<Long, MistakeExample>> found = new HashMap<>();
        RowCallbackHandler collect = row -> {
            MistakeExample mistakeExample = new MistakeExample(row.getLong(1), row.getString(2), row.getLong(3));
            for (String name : names(row.getString(6))) {
                found.computeIfAbsent(
                                new MistakeKey(row.getString(4), row.getString(5), name),
                                mistakeKey -> new LinkedHashMap<>())
                        .putIfAbsent(mistakeExample.seat(), mistakeExample);
            }
        };
        jdbc.sql("select e.id, e.name, s.id, r.question_id, h.kind, s.mistakes" + ANSWERED + """
                         join submission s on s.result_id = r.id join handout h on h.id = s.handout_id
                        where t.worksheet_id = ? and s.mistakes <> '' order by e.name, s.id""")
                .param(live.id())
                .query(collect);
        return found;
    }

    private Map<String, Integer> answered(LiveWorksheet live) {
        Map<String, Integer> answered = new HashMap<>();
        RowCallbackHandler collect = row -> answered.put(row.getString(1), row.getInt(2));
        jdbc.sql("select r.question_id, count(*)" + ANSWERED + " where t.worksheet_id = ? group by r.question_id")
                .param(live.id())
                .query(collect);
        return answered;
    }

    /** An earlier release may have stored a name that has no words any more. */
    private static String brief(MistakeKey mistakeKey, Locale locale) {
        return Kinds.find(mistakeKey.kind())
                .map(kind -> kind.nameMistake(mistakeKey.mistake()))
                .filter(text -> Messages.pattern(text.key(), locale).isPresent())
                .map(text -> text.in(locale))
                .orElseGet(mistakeKey::mistake);
    }
}
