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
import org.tracesheet.attempt.rules.StudentDeadlines.Phase;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;
import org.tracesheet.security.GuessThrottle;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;

/** Shows a worksheet's own page, and starts and hands in exams. */
@Controller
@Allow(Audience.MEMBER)
@RequestMapping("/courses/{course}/worksheets/{worksheet}")
class WorksheetController {

    private final SittingTransactions transactions;
    private final SittingRepository sittings;
    private final PageTransactions pages;
    private final AnswerService answers;
    private final GuessThrottle throttle;
    private final PracticePause pause;
    private final UnsavedAnswers unsaved;

    WorksheetController(
            SittingTransactions transactions,
            SittingRepository sittings,
            PageTransactions pages,
            AnswerService answers,
            GuessThrottle throttle,
            PracticePause pause,
            UnsavedAnswers unsaved) {
        this.transactions = transactions;
        this.sittings = sittings;
        this.pages = pages;
        this.answers = answers;
        this.throttle = throttle;
        this.pause = pause;
        this.unsaved = unsaved;
    }

    @GetMapping
    ModelAndView show(Member member, @PathVariable String worksheet, Locale locale) {
        return pages.show(member, worksheet, locale, context -> {
            Set<Long> unsent = sittings.unsentDrafts(context.sitting().entity()).keySet();
            return new ModelAndView("attempt/worksheet", "page", WorksheetPage.of(context, unsent, unsaved));
        });
    }

    /** Starting again does not reset the clock. */
    @PostMapping("/start")
    ModelAndView start(
            Member member,
            @PathVariable String worksheet,
            @RequestParam(defaultValue = "") String code,
            Locale locale,
            HttpServletRequest request) {
        SittingRef ref = transactions.ref(member, worksheet);
        return Forms.submit(() -> show(member, worksheet, locale), () -> {
            boolean open = transactions.write(ref, sitting -> {
                if (sitting.phase() == Phase.READY) {
                    sitting.deadlines().accessCode().ifPresent(wanted -> checkAccessCode(code, wanted, ref, request));
                    sitting.entity().start(sitting.now());
                }
                return sitting.phase() == Phase.OPEN;
            });
            pause.clearCache();
            return member.worksheetPath(worksheet) + (open ? "/questions/1" : "");
        });
    }

    @PostMapping("/hand-in")
    String handIn(Member member, @PathVariable String worksheet) {
        transactions.change(transactions.ref(member, worksheet), sitting -> {
            if (sitting.deadlines().isRunning()) {
                answers.collectDrafts(sitting, false);
            }
        });
        pause.clearCache();
        return "redirect:" + member.worksheetPath(worksheet);
    }

    /** Polled by {@code clock.js}, which so learns of an extension. */
    @GetMapping("/clock")
    @ResponseBody
    WorksheetLayout.Countdown clock(Member member, @PathVariable String worksheet) {
        return transactions.read(transactions.ref(member, worksheet), WorksheetLayout.Countdown::of);
    }

    @Allow(Audience.ASSISTANT)
    @PostMapping("/restart")
    String restartPreview(Member member, @PathVariable String worksheet) {
        transactions.discardPreview(transactions.ref(member, worksheet));
        return "redirect:" + member.worksheetPath(worksheet);
    }

    private void checkAccessCode(String typed, String wanted, SittingRef ref, HttpServletRequest request) {
        String subject = "access-code " + ref.enrolmentId() + " " + ref.live().id();
        if (!throttle.tryGuess(subject, request, () -> MessageDigest.isEqual(normalise(typed), normalise(wanted)))) {
            throw new BadInputException("attempt.exam.wrong-code");
        }
    }

    /** An access code is read aloud or off a board, so case and spaces do not matter. */
    private static byte[] normalise(String code) {
        return Normalizer.normalize(code, Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .toLowerCase(Locale.ROOT)
                .getBytes(StandardCharsets.UTF_8);
    }
}
