package org.tracesheet.attempt;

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
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.account.Callers;
import org.tracesheet.account.Refusal;
import org.tracesheet.account.SignInNeeded;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInput;

/** A question's page and its form. Whatever stops an answer from being stored, what was typed is handed back. */
@Controller
@Allow(Audience.MEMBER)
@RequestMapping("/courses/{course}/worksheets/{worksheet}/questions/{number}")
class QuestionController {

    /** Where a script that has sent the form should go on to. */
    record Next(String next) {}

    private final Desks desks;
    private final Readers readers;
    private final QuestionPages pages;
    private final Answering answering;
    private final Controls controls;
    private final Rescue rescue;

    QuestionController(
            Desks desks, Readers readers, QuestionPages pages, Answering answering, Controls controls, Rescue rescue) {
        this.desks = desks;
        this.readers = readers;
        this.pages = pages;
        this.answering = answering;
        this.controls = controls;
        this.rescue = rescue;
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
                    .orElseThrow(Refusal::notFound);
            return new ModelAndView("attempt/question", "page", pages.question(reader, result))
                    .addObject("said", Outcome.noteFor(said));
        });
        if (view.getModel().get("page") instanceof QuestionPage page) {
            Optional<Posted> held = rescue.held(page.handoutId(), request);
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
        Place place = desks.place(member, worksheet);
        Posted posted = Posted.read(form);
        String next = Frame.path(member, place.live())
                + desks.write(
                        place,
                        desk -> pageAfter(
                                desk,
                                form.containsKey("_save")
                                        ? answering.save(desk, posted)
                                        : answering.submit(desk, posted)));
        return Callers.isProgram(request)
                ? ResponseEntity.ok(new Next(request.getContextPath() + next))
                : new ModelAndView("redirect:" + next);
    }

    @PostMapping("/draft")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void autosave(Member member, @PathVariable String worksheet, @RequestParam Map<String, String> form) {
        Posted posted = Posted.read(form);
        desks.change(desks.place(member, worksheet), desk -> answering.autosave(desk, posted));
    }

    @ExceptionHandler(SignInNeeded.class)
    Object signedOut(HttpServletRequest request) {
        return rescue.untilSignedIn(request);
    }

    @ExceptionHandler
    Object refused(Refusal refusal, HttpServletRequest request) {
        return Rescue.handBack(refusal.status(), refusal.text(), request);
    }

    @ExceptionHandler
    Object badInput(BadInput bad, HttpServletRequest request) {
        return Rescue.handBack(HttpStatus.UNPROCESSABLE_CONTENT, bad.text(), request);
    }

    @ExceptionHandler({DataAccessException.class, TransactionException.class, PersistenceException.class})
    Object storageFailed(RuntimeException failure, HttpServletRequest request) {
        return Rescue.afterFailure(failure, request);
    }

    private ModelAndView restore(Place place, Posted held, HttpServletRequest request) {
        ModelAndView next;
        try {
            desks.change(place, desk -> answering.autosave(desk, held));
            next = new ModelAndView("redirect:" + Rescue.page(request) + Outcome.RESTORED.query());
        } catch (Refusal tooLate) {
            next = Rescue.unsavedPage(tooLate.status(), tooLate.text(), held.typed(), request);
        }
        rescue.letGo(held, request);
        return next;
    }

    /** The marks, if there are any to see or the problem is gone; else back to the form. */
    private String pageAfter(Desk desk, Answering.Receipt receipt) {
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
