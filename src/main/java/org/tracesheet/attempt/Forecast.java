package org.tracesheet.attempt;

import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Worksheets;
import org.tracesheet.worksheet.Question;
import org.tracesheet.worksheet.SetProblem;
import org.tracesheet.worksheet.Worksheet;

/** Tells which problems a student would meet if a worksheet were saved as it is being written. It stores nothing. */
@Component
public class Forecast {

    private final Worksheets worksheets;
    private final Records records;
    private final Dealer dealer;
    private final Clock clock;

    Forecast(Worksheets worksheets, Records records, Dealer dealer, Clock clock) {
        this.worksheets = worksheets;
        this.records = records;
        this.dealer = dealer;
        this.clock = clock;
    }

    /** In the student's order. A problem that they have in hand already stays as it is. */
    @Transactional(readOnly = true)
    public List<SetProblem> of(Enrolment student, String slug, Worksheet sheet) {
        long id = worksheets
                .findToEdit(student.courseId(), slug)
                .map(LiveWorksheet::id)
                .orElse(0L);
        LiveWorksheet unsaved = new LiveWorksheet(id, slug, 0, 0, sheet, false, false);
        Place place = Place.of(student, unsaved, sheet.rules().mode().counts());
        Optional<Sitting> sitting = records.sitting(place, LockModeType.NONE);
        Desk desk = new Desk(
                place,
                sitting.orElseGet(() -> new Sitting(place)),
                sitting.map(records::results).orElse(List.of()),
                clock.instant(),
                false);
        return dealer.lineup(desk).stream()
                .map(question -> inHand(desk, question)
                        .orElseGet(() -> SetProblem.of(question, dealer.generate(desk, question, 1, 0))))
                .toList();
    }

    private Optional<SetProblem> inHand(Desk desk, Question question) {
        return Dealer.held(desk, question)
                .map(QuestionResult::handoutId)
                .flatMap(id -> records.find(Handout.class, id))
                .map(handout -> new SetProblem(handout.problem(), handout.prompt(), question.points()));
    }
}
