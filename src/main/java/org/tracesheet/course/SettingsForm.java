package org.tracesheet.course;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.tracesheet.account.Names;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.BadYaml;
import org.tracesheet.worksheet.CourseSettings;

/** A course's settings as typed into a page. A blank convention leaves the choice to each kind of question. */
record SettingsForm(
        @Nullable String title,
        @Nullable String slug,
        @Nullable String zone,
        @Nullable String convention,
        @Nullable String indexBase,
        @Nullable String acceptingState,
        @Nullable String stop) {

    static SettingsForm of(String slug, CourseSettings settings) {
        Map<String, String> set = settings.conventions();
        return new SettingsForm(
                settings.title(),
                slug,
                settings.zone().getId(),
                set.get("convention"),
                set.get("index-base"),
                set.get("accepting-state"),
                set.get("stop"));
    }

    /** Holds settings that came from no file to the rules of a {@code course.yaml}; an error's line would mean nothing. */
    static CourseSettings checked(String json) {
        try {
            return CourseSettings.read("course.yaml", json);
        } catch (BadYaml bad) {
            throw new BadInput(bad.faults().get(0).cause());
        }
    }

    CourseSettings settings() {
        Map<String, String> set = new HashMap<>();
        set.put("convention", convention);
        set.put("index-base", indexBase);
        set.put("accepting-state", acceptingState);
        set.put("stop", stop);
        set.values().removeIf(value -> !StringUtils.hasText(value));
        ZoneId zoneId = CourseSettings.zoneNamed(Names.required(zone, Text.of("course.zone")));
        return checked(new CourseSettings(Names.required(title, Text.of("course.title")), zoneId, set).yaml());
    }
}
