package org.tracesheet.attempt;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Member;
import org.tracesheet.course.Worksheets;
import org.tracesheet.language.Text;

/** A course's worksheets as one member sees them in a list. It reads totals only, never questions. */
@Component
class Overview {

    /** A worksheet with its state. */
    record Line(
            LiveWorksheet live,
            String path,
            Terms.Phase phase,
            Instant due,
            @Nullable Note deadline,
            int answered,
            @Nullable Note score) {}

    /** The worksheets that share a heading. */
    record Group(Text heading, List<Line> lines) {}

    private final Worksheets worksheets;
    private final Records records;
    private final Desks desks;
    private final Clock clock;

    Overview(Worksheets worksheets, Records records, Desks desks, Clock clock) {
        this.worksheets = worksheets;
        this.records = records;
        this.desks = desks;
        this.clock = clock;
    }

    /** What can be worked on comes first, and in each group what is due first. */
    List<Group> of(Member member, Locale locale) {
        List<Sitting> sittings = member.isStaff() ? List.of() : records.sittingsOf(member.enrolmentId());
        List<Line> lines = worksheets.of(member.courseId()).stream()
                .filter(live -> member.isStaff() || !live.withdrawn())
                .map(live -> line(member, live, sittings, Wording.of(member, locale)))
                .sorted(Comparator.comparing(Line::due))
                .toList();
        return Stream.of(
                        group("attempt.group.open", lines, Terms.Phase.OPEN, Terms.Phase.READY),
                        group("attempt.group.coming", lines, Terms.Phase.NOT_OPEN),
                        group("attempt.group.closed", lines, Terms.Phase.CLOSED))
                .filter(group -> !group.lines().isEmpty())
                .toList();
    }

    private Line line(Member member, LiveWorksheet live, List<Sitting> sittings, Wording wording) {
        Instant now = clock.instant();
        // Staff see the times that the class has, not those of their preview.
        Place place = member.isStaff() ? Place.ofClass(live) : Place.of(member, live);
        Optional<Sitting> sitting = sittings.stream()
                .filter(one -> one.worksheetId() == live.id() && one.counts() == place.counts())
                .findFirst()
                .map(one -> one.isBehind(place, now) ? desks.catchUp(place) : one);
        Terms terms = sitting.map(one -> one.terms(place)).orElseGet(place::terms);
        return new Line(
                live,
                Frame.path(member, live),
                terms.phase(now),
                terms.due().orElse(Instant.MAX),
                wording.deadline(terms, now).orElse(null),
                sitting.map(Sitting::answered).orElse(0),
                sitting.flatMap(one -> Note.score(one.standing(), one.isShown()))
                        .orElse(null));
    }

    private static Group group(String heading, List<Line> lines, Terms.Phase... phases) {
        return new Group(
                Text.of(heading),
                lines.stream()
                        .filter(line -> List.of(phases).contains(line.phase()))
                        .toList());
    }
}
