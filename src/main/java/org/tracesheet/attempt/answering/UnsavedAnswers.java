package org.tracesheet.attempt.answering;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.util.WebUtils;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.web.ErrorResponseController;
import org.tracesheet.web.Requests;
import org.tracesheet.web.SignInRequiredException;
import tools.jackson.databind.JsonNode;

/**
 * Keeps an answer that could not be stored from being lost: it shows it again, or holds it in the HTTP session while
 * its owner signs in. It needs no database, which may be the very thing that has failed.
 */
@Component
public class UnsavedAnswers {

    private static final String SESSION_PREFIX = "attempt.held.";

    private final ServerSecret secret;
    private final Clock clock;

    UnsavedAnswers(ServerSecret secret, Clock clock) {
        this.secret = secret;
        this.clock = clock;
    }

    /** A token known only to the page of one person's problem. It also names the draft that their browser keeps. */
    public String seal(long handoutId) {
        return HexFormat.of().formatHex(secret.derive("answer form", handoutId), 0, 16);
    }

    /** Holds the posted form, and redirects to the sign-in page. A page's script gets a 401, and keeps its own copy. */
    public Object holdUntilSignedIn(HttpServletRequest request) {
        if (Requests.isFromProgram(request)) {
            return handBack(HttpStatus.UNAUTHORIZED, Text.of("error.401"), request);
        }
        Map<String, String> fields = Requests.formFields(request);
        if (fields.containsKey("_seal")) {
            try {
                hold(AnswerForm.read(fields), fields.get("_seal"), request);
            } catch (BadInputException bad) {
                return handBack(HttpStatus.UNPROCESSABLE_CONTENT, bad.text(), request);
            }
        }
        String signIn = SignInRequiredException.signInPath(Requests.localPath(request));
        return new ModelAndView(new RedirectView(signIn, true, true, false));
    }

    /** Only the page of that same problem asks, so nobody else who signs in at this browser is shown it. */
    public Optional<AnswerForm> findHeld(long handoutId, HttpServletRequest request) {
        if (!(WebUtils.getSessionAttribute(request, SESSION_PREFIX + handoutId) instanceof String stored)) {
            return Optional.empty();
        }
        JsonNode json = Json.parse(stored);
        RawAnswer typed = RawAnswer.read(json.path("typed"));
        return Optional.of(new AnswerForm(
                handoutId, json.path("page").asLong(), json.path("typedAt").asLong(), typed));
    }

    public void discard(AnswerForm held, HttpServletRequest request) {
        WebUtils.setSessionAttribute(request, SESSION_PREFIX + held.handoutId(), null);
    }

    /** The response to a failed request: problem details for a script, else a page that holds what was posted. */
    public static Object handBack(HttpStatus status, Text reason, HttpServletRequest request) {
        if (Requests.isFromProgram(request)) {
            String detail = reason.in(RequestContextUtils.getLocale(request));
            return ResponseEntity.of(ProblemDetail.forStatusAndDetail(status, detail))
                    .build();
        }
        return request.getMethod().equals("POST")
                ? unsavedPage(status, reason, AnswerForm.answerIn(Requests.formFields(request)), request)
                : ErrorResponseController.errorPage(status, reason);
    }

    public static ModelAndView unsavedPage(
            HttpStatus status, Text reason, RawAnswer typed, HttpServletRequest request) {
        Map<String, String> shown = Requests.formFields(request); // for the order that the fields had on the page
        shown.putAll(typed.fields());
        shown.keySet().retainAll(typed.fields().keySet());
        Map<String, String> hidden = Requests.formFields(request);
        hidden.keySet().retainAll(Set.of("_handout", "_page", "_stamp", "_seal", "_save"));
        return new ModelAndView("attempt/unsaved", status)
                .addObject("reason", reason)
                .addObject("here", Requests.localPath(request))
                .addObject("fields", shown)
                .addObject("hidden", hidden)
                .addObject("canRetry", status.is5xxServerError() || status == HttpStatus.UNPROCESSABLE_CONTENT);
    }

    private void hold(AnswerForm form, String seal, HttpServletRequest request) {
        // Without the seal, any stranger could fill the server's memory with sessions.
        if (MessageDigest.isEqual(seal.getBytes(UTF_8), seal(form.handoutId()).getBytes(UTF_8))) {
            JsonNode json = Json.NODES
                    .objectNode()
                    .put("page", form.pageId())
                    .put("typedAt", Math.max(form.typedAt(), clock.millis()))
                    .set("typed", form.typed().json());
            WebUtils.setSessionAttribute(request, SESSION_PREFIX + form.handoutId(), json.toString());
        }
    }
}
