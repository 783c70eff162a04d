package org.tracesheet.attempt.page;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.Sitting;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.rules.Note;
import org.tracesheet.attempt.rules.RuleWording;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.attempt.rules.StudentDeadlines.Phase;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.language.Text;

/** Lists a course's worksheets for one member, with their deadlines and scores. It reads totals, never questions. */
@Service
class WorksheetListService {

    record WorksheetListItem(
            LiveWorksheet live,
            Phase phase,
            Instant due,
            @Nullable Note deadline,
            int answered,
            @Nullable Note score) {}

    record WorksheetGroup(Text heading, List<WorksheetListItem> items) {}

    private final WorksheetService worksheets;
    private final SittingRepository sittings;
    private final SittingTransactions transactions;
    private final Clock clock;

    WorksheetListService(
            WorksheetService worksheets, SittingRepository sittings, SittingTransactions transactions, Clock clock) {
        this.worksheets = worksheets;
        this.sittings = sittings;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** What can be worked on comes first, and in each group what is due first. */
    List<WorksheetGroup> groups(Member member, Locale locale) {
        List<Sitting> own = member.isStaff() ? List.of() : sittings.findBySeat(member.enrolmentId());
        List<WorksheetListItem> items = worksheets.findAll(member.courseId()).stream()
                .filter(live -> member.isStaff() || !live.withdrawn())
                // Staff see the times that the class has, not those of their preview.
                .map(live -> member.isStaff() ? SittingRef.ofClass(live) : SittingRef.of(member, live))
                .map(ref -> item(ref, own, new RuleWording(member.zone(), locale)))
                .sorted(Comparator.comparing(WorksheetListItem::due))
                .toList();
        return Stream.of(
                        group("attempt.group.open", items, List.of(Phase.OPEN, Phase.READY)),
                        group("attempt.group.coming", items, List.of(Phase.NOT_OPEN)),
                        group("attempt.group.closed", items, List.of(Phase.CLOSED)))
                .filter(group -> !group.items().isEmpty())
                .toList();
    }

    private WorksheetListItem item(SittingRef ref, List<Sitting> own, RuleWording wording) {
        Instant now = clock.instant();
        Sitting sitting = own.stream()
                .filter(one -> one.matches(ref))
                .findFirst()
                .map(one -> one.isOutdated(ref, now) ? transactions.catchUp(ref) : one)
                .orElseGet(() -> new Sitting(ref));
        StudentDeadlines deadlines = sitting.deadlines(ref);
        return new WorksheetListItem(
                ref.live(),
                deadlines.phase(now),
                deadlines.due().orElse(Instant.MAX),
                wording.deadline(deadlines, now).orElse(null),
                sitting.answered(),
                Note.score(sitting.total(), sitting.isShown()).orElse(null));
    }

    private static WorksheetGroup group(String heading, List<WorksheetListItem> all, List<Phase> phases) {
        List<WorksheetListItem> items =
                all.stream().filter(item -> phases.contains(item.phase())).toList();
        return new WorksheetGroup(Text.of(heading), items);
    }
}
