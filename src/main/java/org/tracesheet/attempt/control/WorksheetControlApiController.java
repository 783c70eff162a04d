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
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** Release, the pause of practice and extensions, for programs. */
@RestController
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/api/courses/{course}/worksheets/{worksheet}")
class WorksheetControlApiController {

    /** What is left out stays as it is. */
    record SwitchChange(
            @Nullable Boolean released,
            @JsonProperty("pauses-practice") @Nullable Boolean pausesPractice) {}

    /** {@code due} is written as in a worksheet: on the course's clocks, unless it has an offset. */
    record ExtensionChange(@Nullable String due, @Nullable Integer minutes) {}

    private final SittingTransactions desks;
    private final WorksheetControlRepository controls;
    private final ExtensionService extensions;
    private final PracticePause pause;

    WorksheetControlApiController(
            SittingTransactions desks,
            WorksheetControlRepository controls,
            ExtensionService extensions,
            PracticePause pause) {
        this.desks = desks;
        this.controls = controls;
        this.extensions = extensions;
        this.pause = pause;
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping("/control")
    WorksheetControlRepository.Switches switches(Member member, @PathVariable String worksheet) {
        return controls.of(desks.place(member, worksheet).live().id());
    }

    @PutMapping("/control")
    WorksheetControlRepository.Switches set(
            Member member, @PathVariable String worksheet, @RequestBody SwitchChange change) {
        if (change.released() == null && change.pausesPractice() == null) {
            throw new BadInputException("attempt.control.empty");
        }
        long id = desks.place(member, worksheet).live().id();
        controls.set(id, change.released(), change.pausesPractice());
        pause.forget();
        return controls.of(id);
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping("/extensions")
    List<ExtensionService.GrantedExtension> extensions(Member member, @PathVariable String worksheet) {
        return extensions.of(
                extensions.students(member), desks.place(member, worksheet).live());
    }

    @PutMapping("/extensions/{seat}")
    ExtensionService.GrantedExtension grant(
            Member member,
            @PathVariable String worksheet,
            @PathVariable long seat,
            @RequestBody ExtensionChange change) {
        return extensions.grant(
                member,
                desks.place(member, worksheet).live(),
                seat,
                Objects.requireNonNullElse(change.due(), ""),
                Objects.requireNonNullElse(change.minutes(), 0));
    }

    @DeleteMapping("/extensions/{seat}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(Member member, @PathVariable String worksheet, @PathVariable long seat) {
        extensions.revoke(member, desks.place(member, worksheet).live(), seat);
    }
}
