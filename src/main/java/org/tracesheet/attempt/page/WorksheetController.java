package org.tracesheet.attempt.page;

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
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.answering.AnswerService;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.answering.UnsavedAnswers;
import org.tracesheet.attempt.control.PracticePause;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;
import org.tracesheet.security.GuessThrottle;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;

/** A worksheet's page, and the start and end of an exam. */
@Controller
@Allow(Audience.MEMBER)
@RequestMapping("/courses/{course}/worksheets/{worksheet}")
class WorksheetController {

    private final SittingTransactions desks;
    private final SittingRepository records;
    private final PageTransactions readers;
    private final AnswerService answers;
    private final GuessThrottle throttle;
    private final PracticePause pause;
    private final UnsavedAnswers unsavedAnswers;

    WorksheetController(
            SittingTransactions desks,
            SittingRepository records,
            PageTransactions readers,
            AnswerService answers,
            GuessThrottle throttle,
            PracticePause pause,
            UnsavedAnswers unsavedAnswers) {
        this.desks = desks;
        this.records = records;
        this.readers = readers;
        this.answers = answers;
        this.throttle = throttle;
        this.pause = pause;
        this.unsavedAnswers = unsavedAnswers;
    }

    @GetMapping
    ModelAndView show(Member member, @PathVariable String worksheet, Locale locale) {
        return readers.page(member, worksheet, locale, reader -> {
            Set<Long> unsent = records.unsent(reader.desk().sitting()).keySet();
            return new ModelAndView("attempt/worksheet", "page", WorksheetPage.of(reader, unsent, unsavedAnswers));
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
        SittingRef ref = desks.place(member, worksheet);
        return Forms.submit(() -> show(member, worksheet, locale), () -> {
            boolean open = desks.write(ref, desk -> {
                if (desk.phase() == StudentDeadlines.Phase.READY) {
                    desk.terms().accessCode().ifPresent(wanted -> check(code, wanted, ref, request));
                    desk.sitting().start(desk.now());
                }
                return desk.phase() == StudentDeadlines.Phase.OPEN;
            });
            pause.forget();
            return WorksheetLayout.path(member, ref.live()) + (open ? "/questions/1" : "");
        });
    }

    @PostMapping("/hand-in")
    String handIn(Member member, @PathVariable String worksheet) {
        SittingRef ref = desks.place(member, worksheet);
        desks.change(ref, desk -> {
            if (desk.terms().isRunning()) {
                answers.collect(desk, false);
            }
        });
        pause.forget();
        return "redirect:" + WorksheetLayout.path(member, ref.live());
    }

    /** A page's clock asks now and then, and so learns of an extension. */
    @GetMapping("/clock")
    @ResponseBody
    WorksheetLayout.Countdown clock(Member member, @PathVariable String worksheet) {
        return desks.read(desks.place(member, worksheet), WorksheetLayout.Countdown::of);
    }

    @Allow(Audience.ASSISTANT)
    @PostMapping("/restart")
    String restartPreview(Member member, @PathVariable String worksheet) {
        SittingRef ref = desks.place(member, worksheet);
        desks.discard(ref);
        return "redirect:" + WorksheetLayout.path(member, ref.live());
    }

    private void check(String typed, String wanted, SittingRef ref, HttpServletRequest request) {
        String subject = "access-code " + ref.enrolmentId() + " " + ref.live().id();
        if (!throttle.tryGuess(subject, request, () -> MessageDigest.isEqual(asRead(typed), asRead(wanted)))) {
            throw new BadInputException("attempt.exam.wrong-code");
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
