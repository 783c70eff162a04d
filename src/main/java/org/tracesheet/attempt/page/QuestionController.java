package org.tracesheet.attempt.page;

import jakarta.persistence.PersistenceException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.TransactionException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.answering.AnswerForm;
import org.tracesheet.attempt.answering.AnswerOutcome;
import org.tracesheet.attempt.answering.AnswerService;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.answering.UnsavedAnswers;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.Requests;
import org.tracesheet.web.SignInRequiredException;

/**
 * Shows a question, and takes its autosaves and submissions. If one cannot be stored, what was typed is handed back.
 */
@Controller
@Allow(Audience.MEMBER)
@RequestMapping("/courses/{course}/worksheets/{worksheet}/questions/{number}")
class QuestionController {

    private static final Logger LOG = LoggerFactory.getLogger(QuestionController.class);

    private final SittingTransactions transactions;
    private final PageTransactions pages;
    private final QuestionPageFactory questionPages;
    private final AnswerService answers;
    private final UnsavedAnswers unsaved;

    QuestionController(
            SittingTransactions transactions,
            PageTransactions pages,
            QuestionPageFactory questionPages,
            AnswerService answers,
            UnsavedAnswers unsaved) {
        this.transactions = transactions;
        this.pages = pages;
        this.questionPages = questionPages;
        this.answers = answers;
        this.unsaved = unsaved;
    }

    @GetMapping
    ModelAndView show(
            Member member,
            @PathVariable String worksheet,
            @PathVariable int number,
            @RequestParam(defaultValue = "") String said,
            Locale locale,
            HttpServletRequest request) {
        ModelAndView view = pages.showProblem(member, worksheet, locale, context -> {
            QuestionResult result = context.sitting()
                    .findResult(one -> !one.isRemoved() && one.number() == number)
                    .orElseThrow(HttpStatusException::notFound);
            return new ModelAndView("attempt/question", "page", questionPages.question(context, result))
                    .addObject("outcomeNote", AnswerOutcome.noteFor(said));
        });
        if (view.getModel().get("page") instanceof QuestionPage page) {
            return unsaved.findHeld(page.handoutId(), request)
                    .map(held -> restore(transactions.ref(member, worksheet), held, request))
                    .orElse(view);
        }
        return view;
    }

    /** Takes Submit and Save draft. A browser is redirected to the next page, and a script is told its address. */
    @PostMapping
    Object submit(
            Member member,
            @PathVariable String worksheet,
            @RequestParam Map<String, String> fields,
            HttpServletRequest request) {
        SittingRef ref = transactions.ref(member, worksheet);
        AnswerForm form = AnswerForm.read(fields);
        boolean saveOnly = fields.containsKey("_save");
        String next = transactions.write(ref, sitting -> {
            AnswerService.Receipt receipt = saveOnly ? answers.save(sitting, form) : answers.submit(sitting, form);
            return member.worksheetPath(worksheet)
                    + nextPage(sitting, receipt)
                    + receipt.outcome().query();
        });
        return Requests.isFromProgram(request)
                ? ResponseEntity.ok(Map.of("next", request.getContextPath() + next))
                : new ModelAndView("redirect:" + next);
    }

    /** The browser decides how often to call this: see {@code AUTOSAVE_INTERVAL_MS} in {@code static/js/draft.js}. */
    @PostMapping("/draft")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void autosave(Member member, @PathVariable String worksheet, @RequestParam Map<String, String> fields) {
        AnswerForm form = AnswerForm.read(fields);
        transactions.change(transactions.ref(member, worksheet), sitting -> answers.autosave(sitting, form));
    }

    @ExceptionHandler(SignInRequiredException.class)
    Object signedOut(HttpServletRequest request) {
        return unsaved.holdUntilSignedIn(request);
    }

    @ExceptionHandler
    Object refused(HttpStatusException refusal, HttpServletRequest request) {
        return UnsavedAnswers.handBack(refusal.status(), refusal.text(), request);
    }

    @ExceptionHandler
    Object badInput(BadInputException bad, HttpServletRequest request) {
        return UnsavedAnswers.handBack(HttpStatus.UNPROCESSABLE_CONTENT, bad.text(), request);
    }

    /** The failure's message may quote an answer, so only its class is logged. */
    @ExceptionHandler({DataAccessException.class, TransactionException.class, PersistenceException.class})
    Object storageFailed(RuntimeException failure, HttpServletRequest request) {
        LOG.warn("The database failed a question’s page: {}", failure.getClass().getName());
        return UnsavedAnswers.handBack(HttpStatus.SERVICE_UNAVAILABLE, Text.of("attempt.unsaved.storage"), request);
    }

    /** Stores, as a draft, an answer that was held while its owner signed in again. */
    private ModelAndView restore(SittingRef ref, AnswerForm held, HttpServletRequest request) {
        ModelAndView next;
        try {
            transactions.change(ref, sitting -> answers.autosave(sitting, held));
            next = new ModelAndView("redirect:" + Requests.localPath(request) + AnswerOutcome.RESTORED.query());
        } catch (HttpStatusException tooLate) {
            next = UnsavedAnswers.unsavedPage(tooLate.status(), tooLate.text(), held.typed(), request);
        }
        unsaved.discard(held, request);
        return next;
    }

    /** The submission's page, if it has marks to show or its problem is over; else the form again. */
    private static String nextPage(OpenSitting sitting, AnswerService.Receipt receipt) {
        QuestionResult result = receipt.result();
        return receipt.submission()
                .filter(one -> !sitting.isAnswerable(result)
                        || !result.isCurrent(one.handoutId())
                        || sitting.feedback().showsCellMarks(result, one.handoutId()))
                .map(one -> "/submissions/" + one.id())
                .orElse("/questions/" + result.number());
    }
}
