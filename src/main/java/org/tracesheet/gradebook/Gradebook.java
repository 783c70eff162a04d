package org.tracesheet.gradebook;

import java.util.List;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Refusal;
import org.tracesheet.course.LiveWorksheet;

/** Puts a page of the gradebook together. */
@Component
class Gradebook {

    /**
     * @param worksheets those that can be shown by question, the withdrawn ones too
     * @param waiting how many of the listed students, on any page, have work that waits for a marker
     */
    record View(
            List<Table.Column> columns,
            Page<Table.Row> students,
            long waiting,
            List<Table.Column> worksheets,
            List<String> sections) {}

    private final Graded graded;
    private final Scores scores;

    Gradebook(Graded graded, Scores scores) {
        this.graded = graded;
        this.scores = scores;
    }

    View view(long courseId, Listing listing) {
        List<LiveWorksheet> worksheets = graded.worksheets(courseId);
        List<Student> everyone = graded.students(courseId, listing.showsDropped());
        List<Student> listed = everyone.stream().filter(listing::admits).toList();
        Table table = listing.byQuestion()
                ? scores.byQuestion(
                        worksheets.stream()
                                .filter(live -> live.slug().equals(listing.worksheet()))
                                .findFirst()
                                .orElseThrow(Refusal::notFound),
                        listed)
                : scores.byWorksheet(Graded.inTotal(worksheets), listed);
        return new View(
                table.columns(),
                listing.pageOf(table),
                table.rows().stream()
                        .filter(row -> row.total().state() == Cell.State.WAITING)
                        .count(),
                worksheets.stream().map(Table.Column::of).toList(),
                Student.sectionsOf(everyone));
    }
}
