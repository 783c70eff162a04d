package org.tracesheet.web;

import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Handles a posted form by post/redirect/get. After bad input it shows the form again, with the reason. */
public final class Forms {

    private Forms() {}

    /** Runs {@code action}, which returns the path to redirect to or throws {@link BadInputException}. */
    public static ModelAndView submit(Supplier<ModelAndView> form, Supplier<String> action) {
        try {
            return new ModelAndView("redirect:" + action.get());
        } catch (BadInputException bad) {
            return refused(form.get(), bad.text());
        }
    }

    /** The page with status 422, and the reason as an alert above it. */
    public static ModelAndView refused(ModelAndView page, Text reason) {
        page.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
        return page.addObject("trouble", reason);
    }
}
