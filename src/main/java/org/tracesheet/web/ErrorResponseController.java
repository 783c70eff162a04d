package org.tracesheet.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.util.UriUtils;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Turns every error into a response: a page for a person, RFC 9457 problem details for a program. */
@Controller
@ControllerAdvice
public class ErrorResponseController implements ErrorController {

    private static final Set<Integer> STATUSES_WITH_MESSAGE = Set.of(400, 401, 403, 404, 405, 413, 415, 503);
    private static final String SQL_STATE_BAD_CHARACTER = "22021";
    private static final String REASON_ATTRIBUTE = ErrorResponseController.class.getName();

    /** For filters, whose exceptions reach no handler: dispatches to the error page with a reason. */
    public static void sendError(HttpServletRequest request, HttpServletResponse response, int status, String key)
            throws IOException {
        request.setAttribute(REASON_ATTRIBUTE, Text.of(key));
        response.sendError(status);
    }

    public static ModelAndView errorPage(HttpStatus status, Text reason) {
        return new ModelAndView("web/error", Map.of("reason", reason, "code", status.value()), status);
    }

    @Allow(Audience.ANYONE)
    @RequestMapping("/error")
    Object errorDispatch(HttpServletRequest request) {
        HttpStatus status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? Objects.requireNonNullElse(HttpStatus.resolve(code), HttpStatus.INTERNAL_SERVER_ERROR)
                : HttpStatus.NOT_FOUND;
        Text reason = request.getAttribute(REASON_ATTRIBUTE) instanceof Text text ? text : defaultReason(status);
        return respond(status, reason, request);
    }

    @ExceptionHandler
    Object refused(HttpStatusException refusal, HttpServletRequest request) {
        return respond(refusal.status(), refusal.text(), request);
    }

    @ExceptionHandler
    Object badInput(BadInputException bad, HttpServletRequest request) {
        return respond(HttpStatus.UNPROCESSABLE_CONTENT, bad.text(), request);
    }

    @ExceptionHandler
    Object unreadableBody(HttpMessageNotReadableException unreadable, HttpServletRequest request) {
        return unreadable.getMostSpecificCause() instanceof HttpStatusException refusal
                ? refused(refusal, request)
                : respond(HttpStatus.BAD_REQUEST, Text.of("error.body"), request);
    }

    @ExceptionHandler({DataAccessResourceFailureException.class, CannotCreateTransactionException.class})
    Object databaseDown(HttpServletRequest request) {
        return respond(HttpStatus.SERVICE_UNAVAILABLE, Text.of("error.503"), request);
    }

    /** PostgreSQL can neither store nor search for a NUL. Answers are safe: they are stored as JSON, escaped. */
    @ExceptionHandler
    Object nulCharacter(DataIntegrityViolationException failure, HttpServletRequest request) {
        if (failure.getMostSpecificCause() instanceof SQLException e
                && SQL_STATE_BAD_CHARACTER.equals(e.getSQLState())) {
            return respond(HttpStatus.UNPROCESSABLE_CONTENT, Text.of("error.nul"), request);
        }
        throw failure;
    }

    /** Unhandled, Tomcat would log it as a server error, together with what was typed. */
    @ExceptionHandler
    void unreadableForm(InvalidParameterException unreadable, HttpServletResponse response) throws IOException {
        response.sendError(unreadable.getErrorCode());
    }

    @ExceptionHandler(SignInRequiredException.class)
    Object signInRequired(HttpServletRequest request) {
        if (Requests.isFromProgram(request)) {
            Text reason = Text.of(Requests.isApi(request) ? "error.token" : "error.401");
            return respond(HttpStatus.UNAUTHORIZED, reason, request);
        }
        return new RedirectView(SignInRequiredException.signInPath(Requests.returnPath(request)), true, true, false);
    }

    private static Text defaultReason(HttpStatus status) {
        int general = status.is4xxClientError() ? 400 : 500;
        return Text.of("error." + (STATUSES_WITH_MESSAGE.contains(status.value()) ? status.value() : general));
    }

    private static Object respond(HttpStatus status, Text reason, HttpServletRequest request) {
        if (!Requests.isFromProgram(request)) {
            return errorPage(status, reason);
        }
        var problem = ProblemDetail.forStatusAndDetail(status, reason.in(RequestContextUtils.getLocale(request)));
        problem.setInstance(URI.create(UriUtils.encodePath(Requests.path(request), UTF_8)));
        var response = ResponseEntity.status(status).contentType(MediaType.APPLICATION_PROBLEM_JSON);
        if (status == HttpStatus.UNAUTHORIZED) {
            response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        return response.body(problem);
    }
}
