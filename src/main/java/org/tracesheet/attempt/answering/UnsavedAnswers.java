package org.tracesheet.attempt.answering;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.util.WebUtils;
import org.tracesheet.account.SessionService;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.web.Requests;
import org.tracesheet.web.SignInRequiredException;

/** Keeps an answer that could not be stored. It needs no database, which may be the very thing that has failed. */
@Component
public class UnsavedAnswers {

    private static final Logger LOG = LoggerFactory.getLogger(UnsavedAnswers.class);
    private static final String HELD = "attempt.held.";

    private final ServerSecret secret;
    private final Clock clock;

    UnsavedAnswers(ServerSecret secret, Clock clock) {
        this.secret = secret;
        this.clock = clock;
    }

    /** Known only to the page of one person's problem. It also names the copy that their browser keeps. */
    public String seal(long handoutId) {
        return HexFormat.of().formatHex(secret.derive("answer form", handoutId), 0, 16);
    }

    /** Holds a form in the session while its owner signs in. A page's script keeps a copy of its own. */
    public Object untilSignedIn(HttpServletRequest request) {
        if (Requests.isFromProgram(request)) {
            return handBack(HttpStatus.UNAUTHORIZED, Text.of("error.401"), request);
        }
        Map<String, String> form = form(request);
        if (form.containsKey("_seal")) {
            try {
                hold(AnswerForm.read(form), form.get("_seal"), request);
            } catch (BadInputException bad) {
                return handBack(HttpStatus.UNPROCESSABLE_CONTENT, bad.text(), request);
            }
        }
        return new ModelAndView(new RedirectView(SignInRequiredException.signInPath(page(request)), true, true, false));
    }

    /** Only the page of that same problem asks, so nobody else who signs in here is shown it. */
    public Optional<AnswerForm> held(long handoutId, HttpServletRequest request) {
        return WebUtils.getSessionAttribute(request, HELD + handoutId) instanceof String json
                ? Optional.of(AnswerForm.read(handoutId, Json.parse(json)))
                : Optional.empty();
    }

    public void letGo(AnswerForm held, HttpServletRequest request) {
        WebUtils.setSessionAttribute(request, HELD + held.handoutId(), null);
    }

    /** The failure's message may quote an answer, so only its class is logged. */
    public static Object afterFailure(RuntimeException failure, HttpServletRequest request) {
        LOG.warn("The database failed a question’s page: {}", failure.getClass().getName());
        return handBack(HttpStatus.SERVICE_UNAVAILABLE, Text.of("attempt.unsaved.storage"), request);
    }

    public static Object handBack(HttpStatus status, Text reason, HttpServletRequest request) {
        if (Requests.isFromProgram(request)) {
            String detail = reason.in(RequestContextUtils.getLocale(request));
            return ResponseEntity.of(ProblemDetail.forStatusAndDetail(status, detail))
                    .build();
        }
        return request.getMethod().equals("POST")
                ? unsavedPage(status, reason, AnswerForm.typedIn(form(request)), request)
                : new ModelAndView("account/error", Map.of("reason", reason, "code", status.value()), status);
    }

    public static ModelAndView unsavedPage(
            HttpStatus status, Text reason, RawAnswer typed, HttpServletRequest request) {
        Map<String, String> form = form(request);
        Map<String, String> shown = new LinkedHashMap<>(form);
        shown.putAll(typed.fields());
        shown.keySet().retainAll(typed.fields().keySet());
        form.keySet().retainAll(Set.of("_handout", "_page", "_stamp", "_seal", "_save"));
        return new ModelAndView("attempt/unsaved", status)
                .addObject("reason", reason)
                .addObject("here", page(request))
                .addObject("fields", shown)
                .addObject("hidden", form)
                .addObject("canRetry", status.is5xxServerError() || status == HttpStatus.UNPROCESSABLE_CONTENT);
    }

    /** The path of the question. */
    public static String page(HttpServletRequest request) {
        return SessionService.localPath(
                request.getRequestURI().substring(request.getContextPath().length()));
    }

    private void hold(AnswerForm posted, String seal, HttpServletRequest request) {
        // Without the seal, any stranger could fill the server's memory with sessions.
        if (MessageDigest.isEqual(seal.getBytes(UTF_8), seal(posted.handoutId()).getBytes(UTF_8))) {
            AnswerForm held = new AnswerForm(
                    posted.handoutId(), posted.page(), Math.max(posted.typedAt(), clock.millis()), posted.typed());
            WebUtils.setSessionAttribute(
                    request, HELD + posted.handoutId(), held.json().toString());
        }
    }

    /** In the order of the page. */
    private static Map<String, String> form(HttpServletRequest request) {
        Map<String, String> form = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, values) -> form.put(name, values[0]));
        return form;
    }
}
