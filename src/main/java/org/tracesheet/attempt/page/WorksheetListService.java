package org.tracesheet.attempt.page;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Sitting;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.rules.Note;
import org.tracesheet.attempt.rules.RuleWording;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.language.Text;

/** A course's worksheets as one member sees them in a list. It reads totals only, never questions. */
@Component
class WorksheetListService {

    /** A worksheet with its state. */
    record WorksheetListItem(
            LiveWorksheet live,
            String path,
            StudentDeadlines.Phase phase,
            Instant due,
            @Nullable Note deadline,
            int answered,
            @Nullable Note score) {}

    /** The worksheets that share a heading. */
    record WorksheetGroup(Text heading, List<WorksheetListItem> lines) {}

    private final WorksheetService worksheets;
    private final SittingRepository records;
    private final SittingTransactions desks;
    private final Clock clock;

    WorksheetListService(
            WorksheetService worksheets, SittingRepository records, SittingTransactions desks, Clock clock) {
        this.worksheets = worksheets;
        this.records = records;
        this.desks = desks;
        this.clock = clock;
    }

    /** What can be worked on comes first, and in each group what is due first. */
    List<WorksheetGroup> of(Member member, Locale locale) {
        List<Sitting> sittings = member.isStaff() ? List.of() : records.sittingsOf(member.enrolmentId());
        List<WorksheetListItem> lines = worksheets.findAll(member.courseId()).stream()
                .filter(live -> member.isStaff() || !live.withdrawn())
                .map(live -> line(member, live, sittings, RuleWording.of(member, locale)))
                .sorted(Comparator.comparing(WorksheetListItem::due))
                .toList();
        return Stream.of(
                        group("attempt.group.open", lines, StudentDeadlines.Phase.OPEN, StudentDeadlines.Phase.READY),
                        group("attempt.group.coming", lines, StudentDeadlines.Phase.NOT_OPEN),
                        group("attempt.group.closed", lines, StudentDeadlines.Phase.CLOSED))
                .filter(worksheetGroup -> !worksheetGroup.lines().isEmpty())
                .toList();
    }

    private WorksheetListItem line(Member member, LiveWorksheet live, List<Sitting> sittings, RuleWording wording) {
        Instant now = clock.instant();
        // Staff see the times that the class has, not those of their preview.
        SittingRef ref = member.isStaff() ? SittingRef.ofClass(live) : SittingRef.of(member, live);
        Optional<Sitting> sitting = sittings.stream()
                .filter(one -> one.worksheetId() == live.id() && one.counts() == ref.counts())
                .findFirst()
                .map(one -> one.isBehind(ref, now) ? desks.catchUp(ref) : one);
        StudentDeadlines deadlines = sitting.map(one -> one.terms(ref)).orElseGet(ref::terms);
        return new WorksheetListItem(
                live,
                WorksheetLayout.path(member, live),
                deadlines.phase(now),
                deadlines.due().orElse(Instant.MAX),
                wording.deadline(deadlines, now).orElse(null),
                sitting.map(Sitting::answered).orElse(0),
                sitting.flatMap(one -> Note.score(one.standing(), one.isShown()))
                        .orElse(null));
    }

    private static WorksheetGroup group(
            String heading, List<WorksheetListItem> lines, StudentDeadlines.Phase... phases) {
        return new WorksheetGroup(
                Text.of(heading),
                lines.stream()
                        .filter(worksheetListItem -> List.of(phases).contains(worksheetListItem.phase()))
                        .toList());
    }
}
