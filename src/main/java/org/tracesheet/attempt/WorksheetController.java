package org.tracesheet.attempt;

import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.account.Forms;
import org.tracesheet.account.Throttle;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInput;

/** A worksheet's page, and the start and end of an exam. */
@Controller
@Allow(Audience.MEMBER)
@RequestMapping("/courses/{course}/worksheets/{worksheet}")
class WorksheetController {

    private final Desks desks;
    private final Records records;
    private final Readers readers;
    private final Answering answering;
    private final Throttle throttle;
    private final PracticePause pause;
    private final Rescue rescue;

    WorksheetController(
            Desks desks,
            Records records,
            Readers readers,
            Answering answering,
            Throttle throttle,
            PracticePause pause,
            Rescue rescue) {
        this.desks = desks;
        this.records = records;
        this.readers = readers;
        this.answering = answering;
        this.throttle = throttle;
        this.pause = pause;
        this.rescue = rescue;
    }

    @GetMapping
    ModelAndView show(Member member, @PathVariable String worksheet, Locale locale) {
        return readers.page(member, worksheet, locale, reader -> {
            Set<Long> unsent = records.unsent(reader.desk().sitting()).keySet();
            return new ModelAndView("attempt/worksheet", "page", WorksheetPage.of(reader, unsent, rescue));
        });
    }

    /** Starting twice is starting once. */
    @PostMapping("/start")
    ModelAndView start(
            Member member,
            @PathVariable String worksheet,
            @RequestParam(defaultValue = "") String code,
            Locale locale,
            HttpServletRequest request) {
        Place place = desks.place(member, worksheet);
        return Forms.submit(() -> show(member, worksheet, locale), () -> {
            boolean open = desks.write(place, desk -> {
                if (desk.phase() == Terms.Phase.READY) {
                    desk.terms().accessCode().ifPresent(wanted -> check(code, wanted, place, request));
                    desk.sitting().start(desk.now());
                }
                return desk.phase() == Terms.Phase.OPEN;
            });
            pause.forget();
            return Frame.path(member, place.live()) + (open ? "/questions/1" : "");
        });
    }

    @PostMapping("/hand-in")
    String handIn(Member member, @PathVariable String worksheet) {
        Place place = desks.place(member, worksheet);
        desks.change(place, desk -> {
            if (desk.terms().isRunning()) {
                answering.collect(desk, false);
            }
        });
        pause.forget();
        return "redirect:" + Frame.path(member, place.live());
    }

    /** A page's clock asks now and then, and so learns of an extension. */
    @GetMapping("/clock")
    @ResponseBody
    Frame.Countdown clock(Member member, @PathVariable String worksheet) {
        return desks.read(desks.place(member, worksheet), Frame.Countdown::of);
    }

    @Allow(Audience.ASSISTANT)
    @PostMapping("/restart")
    String restartPreview(Member member, @PathVariable String worksheet) {
        Place place = desks.place(member, worksheet);
        desks.discard(place);
        return "redirect:" + Frame.path(member, place.live());
    }

    private void check(String typed, String wanted, Place place, HttpServletRequest request) {
        String subject =
                "access-code " + place.enrolmentId() + " " + place.live().id();
        if (!throttle.attempt(subject, request, () -> MessageDigest.isEqual(asRead(typed), asRead(wanted)))) {
            throw new BadInput("attempt.exam.wrong-code");
        }
    }

    /** A code is read aloud or off a board, so case and spaces do not matter. */
    private static byte[] asRead(String code) {
        return Normalizer.normalize(code, Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .toLowerCase(Locale.ROOT)
                .getBytes(StandardCharsets.UTF_8);
    }
}
