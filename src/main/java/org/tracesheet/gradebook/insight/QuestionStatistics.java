package org.tracesheet.gradebook.insight;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.question.Question;

/**
 * How one question behaved.
 *
 * @param students how many have a score for it
 * @param difficulty their mean share of its points, so a low figure is a hard question
 * @param discrimination the correlation of that share with each one’s share of their other questions
 */
@JsonTypeName("QuestionFigures")
record QuestionStatistics(
        String question,
        String kind,
        int students,
        @Nullable BigDecimal difficulty,
        @Nullable BigDecimal discrimination) {

    /** A correlation over fewer students says nothing. */
    private static final int FEWEST = 5;

    private static final BigDecimal WEAK = new BigDecimal("0.2");

    static List<QuestionStatistics> of(List<Question> questions, GradeTable gradeTable) {
        List<Grade> sums = gradeTable.rows().stream()
                .map(gradeRow -> Grade.sum(gradeRow.scores().stream()
                        .filter(grade -> grade.state() != Grade.GradeState.WAITING)
                        .toList()))
                .toList();
        return IntStream.range(0, questions.size())
                .mapToObj(column -> of(questions.get(column), column, gradeTable, sums))
                .toList();
    }

    private static QuestionStatistics of(Question question, int column, GradeTable gradeTable, List<Grade> sums) {
        List<BigDecimal> shares = new ArrayList<>();
        List<BigDecimal> own = new ArrayList<>();
        List<BigDecimal> others = new ArrayList<>();
        for (int row = 0; row < sums.size(); row++) {
            Grade grade = gradeTable.rows().get(row).scores().get(column);
            if (grade.measurable()) {
                shares.add(grade.share());
                Grade sum = sums.get(row);
                Grade rest = new Grade(
                        Grade.GradeState.SCORED,
                        sum.earned().subtract(grade.earned()),
                        sum.outOf().subtract(grade.outOf()),
                        false);
                if (rest.measurable()) {
                    own.add(grade.share());
                    others.add(rest.share());
                }
            }
        }
        return new QuestionStatistics(
                question.id(),
                question.kind(),
                shares.size(),
                ScoreDistribution.mean(shares),
                own.size() < FEWEST ? null : ScoreDistribution.correlation(own, others));
    }

    public Text title() {
        return Kinds.named(kind).title();
    }

    public boolean weak() {
        return discrimination != null && discrimination.compareTo(WEAK) < 0;
    }
}
