package org.tracesheet.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.tracesheet.web.Audience.ANYONE;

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

/** Says what went wrong: to a person as a page, to a program as RFC 9457 problem details. */
@Controller
@ControllerAdvice
public class ErrorResponseController implements ErrorController {

    private static final Set<Integer> EXPLAINED = Set.of(400, 401, 403, 404, 405, 413, 415, 503);
    private static final String BAD_CHARACTER = "22021";

    /** The request attribute in which a filter can leave its reason for sending an error. */
    public static final String REASON = ErrorResponseController.class.getName();

    @Allow(ANYONE)
    @RequestMapping("/error")
    Object sent(HttpServletRequest request) {
        HttpStatus status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? Objects.requireNonNullElse(HttpStatus.resolve(code), HttpStatus.INTERNAL_SERVER_ERROR)
                : HttpStatus.NOT_FOUND;
        return answer(status, request.getAttribute(REASON) instanceof Text text ? text : reason(status), request);
    }

    @ExceptionHandler
    Object refused(HttpStatusException refusal, HttpServletRequest request) {
        return answer(refusal.status(), refusal.text(), request);
    }

    @ExceptionHandler
    Object badInput(BadInputException bad, HttpServletRequest request) {
        return answer(HttpStatus.UNPROCESSABLE_CONTENT, bad.text(), request);
    }

    @ExceptionHandler
    Object unreadable(HttpMessageNotReadableException unreadable, HttpServletRequest request) {
        if (unreadable.getMostSpecificCause() instanceof HttpStatusException refusal) {
            return refused(refusal, request);
        }
        return answer(HttpStatus.BAD_REQUEST, Text.of("error.body"), request);
    }

    @ExceptionHandler({DataAccessResourceFailureException.class, CannotCreateTransactionException.class})
    Object databaseAway(HttpServletRequest request) {
        return answer(HttpStatus.SERVICE_UNAVAILABLE, Text.of("error.503"), request);
    }

    /** PostgreSQL can neither store nor look for a NUL. An answer is kept as JSON, where one is escaped. */
    @ExceptionHandler
    Object nul(DataIntegrityViolationException failure, HttpServletRequest request) {
        if (failure.getMostSpecificCause() instanceof SQLException cause && BAD_CHARACTER.equals(cause.getSQLState())) {
            return answer(HttpStatus.UNPROCESSABLE_CONTENT, Text.of("error.nul"), request);
        }
        throw failure;
    }

    /** Left alone, it would be logged as our fault, with the field that was typed. */
    @ExceptionHandler
    void unreadableForm(InvalidParameterException unreadable, HttpServletResponse response) throws IOException {
        response.sendError(unreadable.getErrorCode());
    }

    @ExceptionHandler(SignInRequiredException.class)
    Object signInNeeded(HttpServletRequest request) {
        if (Requests.isFromProgram(request)) {
            Text reason = Text.of(Requests.isApi(request) ? "error.token" : "error.401");
            return answer(HttpStatus.UNAUTHORIZED, reason, request);
        }
        return new RedirectView(SignInRequiredException.signInPath(Requests.returnPath(request)), true, true, false);
    }

    private static Text reason(HttpStatus status) {
        int general = status.is4xxClientError() ? 400 : 500;
        return Text.of("error." + (EXPLAINED.contains(status.value()) ? status.value() : general));
    }

    private static Object answer(HttpStatus status, Text reason, HttpServletRequest request) {
        if (!Requests.isFromProgram(request)) {
            return new ModelAndView("account/error", Map.of("reason", reason, "code", status.value()), status);
        }
        ProblemDetail problem =
                ProblemDetail.forStatusAndDetail(status, reason.in(RequestContextUtils.getLocale(request)));
        problem.setInstance(URI.create(UriUtils.encodePath(Requests.path(request), UTF_8)));
        ResponseEntity.BodyBuilder answer =
                ResponseEntity.status(status).contentType(MediaType.APPLICATION_PROBLEM_JSON);
        if (status == HttpStatus.UNAUTHORIZED) {
            answer.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        return answer.body(problem);
    }
}
