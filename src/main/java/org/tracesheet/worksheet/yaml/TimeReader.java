package org.tracesheet.worksheet.yaml;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.nodes.Node;
import org.tracesheet.language.BadInputException;

/** Reads dates and times in one course's time zone, and durations. */
public record TimeReader(ZoneId zone) {

    /** Year first only: 01/02/2027 means different days in different countries. */
    public static final Pattern MOMENT = Pattern.compile(
            "(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:(?:T| +)(\\d\\d?):(\\d\\d)(?::(\\d\\d))? *(Z|[+-]\\d\\d:\\d\\d)?)?");

    private static final Pattern AMOUNT =
            Pattern.compile("(\\d{1,6}) *(days?|d|hours?|h|minutes?|mins?|m|seconds?|s)(?![a-z]) *");
    private static final Duration MAX_LENGTH = Duration.ofDays(366);

    /** A date alone means the start of that day. */
    public Instant start(Node node) {
        return read(YamlValues.text(node), day -> day.atStartOfDay(zone).toInstant());
    }

    public Instant end(Node node) {
        return endOf(YamlValues.text(node));
    }

    /** A date alone means the last second of that day. */
    public Instant endOf(String text) {
        return read(text, day -> day.plusDays(1).atStartOfDay(zone).toInstant().minusSeconds(1));
    }

    private Instant read(String text, Function<LocalDate, Instant> wholeDay) {
        Matcher parts = MOMENT.matcher(text.replaceAll("\\h", " "));
        if (!parts.matches()) {
            throw new BadInputException("worksheet.time.unreadable", YamlValues.clip(text));
        }
        try {
            LocalDate day = LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
            if (parts.group(4) == null) {
                return wholeDay.apply(day);
            }
            LocalDateTime time = day.atTime(LocalTime.of(number(parts, 4), number(parts, 5), number(parts, 6)));
            return time.toInstant(parts.group(7) == null ? onlyOffset(time, text) : ZoneOffset.of(parts.group(7)));
        } catch (DateTimeException impossible) {
            throw new BadInputException("worksheet.time.impossible", YamlValues.clip(text));
        }
    }

    private ZoneOffset onlyOffset(LocalDateTime time, String text) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
        if (offsets.isEmpty()) {
            throw new BadInputException("worksheet.time.skipped", text, zone.getId());
        }
        if (offsets.size() > 1) {
            throw new BadInputException("worksheet.time.twice", text, zone.getId(), offsets.get(0), offsets.get(1));
        }
        return offsets.get(0);
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
    }

    /** As {@link #duration}, and a bare number counts minutes. */
    public static Duration minutes(Node node) {
        String text = YamlValues.text(node);
        return duration(text.matches("\\d+") ? text + "m" : text);
    }

    /** Such as {@code 2 days} or {@code 1h 30min}. */
    public static Duration duration(Node node) {
        return duration(YamlValues.text(node));
    }

    private static Duration duration(String text) {
        Matcher amount = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
        Duration total = Duration.ZERO;
        for (; amount.lookingAt(); amount.region(amount.end(), amount.regionEnd())) {
            long number = Long.parseLong(amount.group(1));
            total = total.plus(
                    switch (amount.group(2).charAt(0)) {
                        case 'd' -> Duration.ofDays(number);
                        case 'h' -> Duration.ofHours(number);
                        case 'm' -> Duration.ofMinutes(number);
                        default -> Duration.ofSeconds(number);
                    });
        }
        if (amount.regionStart() < amount.regionEnd() || total.isZero() || total.compareTo(MAX_LENGTH) > 0) {
            throw new BadInputException("worksheet.time.not-length");
        }
        return total;
    }
}
