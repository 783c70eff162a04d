package org.tracesheet.lti.launch;

import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.language.BadInputException;
import org.tracesheet.security.EmbeddedRoutes;
import org.tracesheet.web.HttpStatusException;

/** Lets an LMS frame the launch's routes, and shows their errors on a bare page, as links would not work in a frame. */
@ControllerAdvice(assignableTypes = {LaunchController.class, LaunchSignInController.class, DeepLinkController.class})
@Order(Ordered.HIGHEST_PRECEDENCE)
class LmsFrameAdvice {

    @Bean
    static EmbeddedRoutes ltiRoutes() {
        return new EmbeddedRoutes(List.of("/lti/login", "/lti/launch", "/lti/enter", "/lti/choose", "/lti/register"));
    }

    @ExceptionHandler
    ModelAndView refused(HttpStatusException refusal) {
        return new ModelAndView("lti/error", Map.of("reason", refusal.text()), refusal.status());
    }

    @ExceptionHandler
    ModelAndView badInput(BadInputException bad) {
        return refused(new HttpStatusException(HttpStatus.UNPROCESSABLE_CONTENT, bad.text()));
    }
}
