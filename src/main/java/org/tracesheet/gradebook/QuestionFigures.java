package org.tracesheet.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.Question;

/**
 * How one question behaved.
 *
 * @param students how many have a score for it
 * @param difficulty their mean share of its points, so a low figure is a hard question
 * @param discrimination the correlation of that share with each one’s share of their other questions
 */
record QuestionFigures(
        String question,
        String kind,
        int students,
        @Nullable BigDecimal difficulty,
        @Nullable BigDecimal discrimination) {

    /** A correlation over fewer students says nothing. */
    private static final int FEWEST = 5;

    private static final BigDecimal WEAK = new BigDecimal("0.2");

    static List<QuestionFigures> of(List<Question> questions, Table table) {
        List<Cell> sums = table.rows().stream()
                .map(row -> Cell.sum(row.scores().stream()
                        .filter(cell -> cell.state() != Cell.State.WAITING)
                        .toList()))
                .toList();
        return IntStream.range(0, questions.size())
                .mapToObj(column -> of(questions.get(column), column, table, sums))
                .toList();
    }

    private static QuestionFigures of(Question question, int column, Table table, List<Cell> sums) {
        List<BigDecimal> shares = new ArrayList<>();
        List<BigDecimal> own = new ArrayList<>();
        List<BigDecimal> others = new ArrayList<>();
        for (int row = 0; row < sums.size(); row++) {
            Cell cell = table.rows().get(row).scores().get(column);
            if (cell.measurable()) {
                shares.add(cell.share());
                Cell sum = sums.get(row);
                Cell rest = new Cell(
                        Cell.State.SCORED,
                        sum.earned().subtract(cell.earned()),
                        sum.outOf().subtract(cell.outOf()),
                        false);
                if (rest.measurable()) {
                    own.add(cell.share());
                    others.add(rest.share());
                }
            }
        }
        return new QuestionFigures(
                question.id(),
                question.kind(),
                shares.size(),
                Spread.mean(shares),
                own.size() < FEWEST ? null : Spread.correlation(own, others));
    }

    public Text title() {
        return Kinds.named(kind).title();
    }

    public boolean weak() {
        return discrimination != null && discrimination.compareTo(WEAK) < 0;
    }
}
