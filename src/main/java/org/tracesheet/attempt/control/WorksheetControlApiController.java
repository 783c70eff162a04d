package org.tracesheet.attempt.control;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.attempt.WorksheetControlRepository.Switches;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The JSON API for releasing results, pausing practice and granting extensions. */
@RestController
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/api/courses/{course}/worksheets/{worksheet}")
class WorksheetControlApiController {

    /** What is left out stays as it is. */
    record SwitchChange(
            @Nullable Boolean released,
            @JsonProperty("pauses-practice") @Nullable Boolean pausesPractice) {}

    /** {@code due} is written as in a worksheet: in the course's time zone, unless it has an offset. */
    record ExtensionChange(@Nullable String due, @Nullable Integer minutes) {}

    private final WorksheetControlService controls;

    WorksheetControlApiController(WorksheetControlService controls) {
        this.controls = controls;
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping("/control")
    Switches switches(Member member, @PathVariable String worksheet) {
        return controls.switches(controls.worksheet(member, worksheet));
    }

    @PutMapping("/control")
    Switches set(Member member, @PathVariable String worksheet, @RequestBody SwitchChange change) {
        if (change.released() == null && change.pausesPractice() == null) {
            throw new BadInputException("attempt.control.empty");
        }
        LiveWorksheet live = controls.worksheet(member, worksheet);
        controls.setSwitches(live, change.released(), change.pausesPractice());
        return controls.switches(live);
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping("/extensions")
    List<WorksheetControlService.GrantedExtension> extensions(Member member, @PathVariable String worksheet) {
        return controls.extensions(controls.students(member), controls.worksheet(member, worksheet));
    }

    @PutMapping("/extensions/{seat}")
    WorksheetControlService.GrantedExtension grant(
            Member member,
            @PathVariable String worksheet,
            @PathVariable long seat,
            @RequestBody ExtensionChange change) {
        String due = Objects.requireNonNullElse(change.due(), "");
        int minutes = Objects.requireNonNullElse(change.minutes(), 0);
        return controls.grantExtension(member, controls.worksheet(member, worksheet), seat, due, minutes);
    }

    @DeleteMapping("/extensions/{seat}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(Member member, @PathVariable String worksheet, @PathVariable long seat) {
        controls.revokeExtension(member, controls.worksheet(member, worksheet), seat);
    }
}
