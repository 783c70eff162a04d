package org.tracesheet.attempt.page;

import jakarta.persistence.PersistenceException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.attempt.answering.AnswerForm;
import org.tracesheet.attempt.answering.AnswerOutcome;
import org.tracesheet.attempt.answering.AnswerService;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.answering.UnsavedAnswers;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.Requests;
import org.tracesheet.web.SignInRequiredException;

/** A question's page and its form. Whatever stops an answer from being stored, what was typed is handed back. */
@Controller
@Allow(Audience.MEMBER)
@RequestMapping("/courses/{course}/worksheets/{worksheet}/questions/{number}")
class QuestionController {

    /** Where a script that has sent the form should go on to. */
    record NextPage(String next) {}

    private final SittingTransactions desks;
    private final PageTransactions readers;
    private final QuestionPageFactory pages;
    private final AnswerService answers;
    private final WorksheetControlRepository controls;
    private final UnsavedAnswers unsavedAnswers;

    QuestionController(
            SittingTransactions desks,
            PageTransactions readers,
            QuestionPageFactory pages,
            AnswerService answers,
            WorksheetControlRepository controls,
            UnsavedAnswers unsavedAnswers) {
        this.desks = desks;
        this.readers = readers;
        this.pages = pages;
        this.answers = answers;
        this.controls = controls;
        this.unsavedAnswers = unsavedAnswers;
    }

    @GetMapping
    ModelAndView show(
            Member member,
            @PathVariable String worksheet,
            @PathVariable int number,
            @RequestParam(defaultValue = "") String said,
            Locale locale,
            HttpServletRequest request) {
        ModelAndView view = readers.problemPage(member, worksheet, locale, reader -> {
            QuestionResult result = reader.desk()
                    .result(one -> number > 0 && one.place() == number)
                    .orElseThrow(HttpStatusException::notFound);
            return new ModelAndView("attempt/question", "page", pages.question(reader, result))
                    .addObject("said", AnswerOutcome.noteFor(said));
        });
        if (view.getModel().get("page") instanceof QuestionPage page) {
            Optional<AnswerForm> held = unsavedAnswers.held(page.handoutId(), request);
            if (held.isPresent()) {
                return restore(desks.place(member, worksheet), held.get(), request);
            }
        }
        return view;
    }

    @PostMapping
    Object answer(
            Member member,
            @PathVariable String worksheet,
            @RequestParam Map<String, String> form,
            HttpServletRequest request) {
        SittingRef ref = desks.place(member, worksheet);
        AnswerForm posted = AnswerForm.read(form);
        String next = WorksheetLayout.path(member, ref.live())
                + desks.write(
                        ref,
                        desk -> pageAfter(
                                desk,
                                form.containsKey("_save") ? answers.save(desk, posted) : answers.submit(desk, posted)));
        return Requests.isFromProgram(request)
                ? ResponseEntity.ok(new NextPage(request.getContextPath() + next))
                : new ModelAndView("redirect:" + next);
    }

    @PostMapping("/draft")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void autosave(Member member, @PathVariable String worksheet, @RequestParam Map<String, String> form) {
        AnswerForm posted = AnswerForm.read(form);
        desks.change(desks.place(member, worksheet), desk -> answers.autosave(desk, posted));
    }

    @ExceptionHandler(SignInRequiredException.class)
    Object signedOut(HttpServletRequest request) {
        return unsavedAnswers.untilSignedIn(request);
    }

    @ExceptionHandler
    Object refused(HttpStatusException refusal, HttpServletRequest request) {
        return UnsavedAnswers.handBack(refusal.status(), refusal.text(), request);
    }

    @ExceptionHandler
    Object badInput(BadInputException bad, HttpServletRequest request) {
        return UnsavedAnswers.handBack(HttpStatus.UNPROCESSABLE_CONTENT, bad.text(), request);
    }

    @ExceptionHandler({DataAccessException.class, TransactionException.class, PersistenceException.class})
    Object storageFailed(RuntimeException failure, HttpServletRequest request) {
        return UnsavedAnswers.afterFailure(failure, request);
    }

    private ModelAndView restore(SittingRef ref, AnswerForm held, HttpServletRequest request) {
        ModelAndView next;
        try {
            desks.change(ref, desk -> answers.autosave(desk, held));
            next = new ModelAndView("redirect:" + UnsavedAnswers.page(request) + AnswerOutcome.RESTORED.query());
        } catch (HttpStatusException tooLate) {
            next = UnsavedAnswers.unsavedPage(tooLate.status(), tooLate.text(), held.typed(), request);
        }
        unsavedAnswers.letGo(held, request);
        return next;
    }

    /** The marks, if there are any to see or the problem is gone; else back to the form. */
    private String pageAfter(OpenSitting desk, AnswerService.Receipt receipt) {
        QuestionResult result = receipt.result();
        return receipt.submission()
                        .filter(one -> !desk.isAnswerable(result)
                                || !result.holds(one.handoutId())
                                || controls.disclosure(desk).showsCells(result, one.handoutId()))
                        .map(one -> "/submissions/" + one.id())
                        .orElse("/questions/" + result.place())
                + receipt.outcome().query();
    }
}
