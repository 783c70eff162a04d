package org.tracesheet.lti;

import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.EmbeddedRoutes;
import org.tracesheet.account.Refusal;
import org.tracesheet.language.BadInput;

/** Opens the routes that an LMS shows in its frame, and keeps their errors free of links that a frame cannot follow. */
@ControllerAdvice(assignableTypes = {LaunchController.class, EntryController.class, DeepLinkController.class})
@Order(Ordered.HIGHEST_PRECEDENCE)
class Framing {

    @Bean
    static EmbeddedRoutes ltiRoutes() {
        return new EmbeddedRoutes(List.of("/lti/login", "/lti/launch", "/lti/enter", "/lti/choose", "/lti/register"));
    }

    @ExceptionHandler
    ModelAndView refused(Refusal refusal) {
        return new ModelAndView("lti/stop", Map.of("reason", refusal.text()), refusal.status());
    }

    @ExceptionHandler
    ModelAndView badInput(BadInput bad) {
        return refused(new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, bad.text()));
    }
}
