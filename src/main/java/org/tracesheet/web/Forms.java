package org.tracesheet.web;

import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.language.BadInputException;

/** Post, redirect, get; or, when the input is bad, the same form again with what was typed and the reason. */
public final class Forms {

    private Forms() {}

    /** Runs {@code action}, which returns the path to go on to. */
    public static ModelAndView submit(Supplier<ModelAndView> form, Supplier<String> action) {
        try {
            return new ModelAndView("redirect:" + action.get());
        } catch (BadInputException bad) {
            ModelAndView again = form.get().addObject("trouble", bad.text());
            again.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
            return again;
        }
    }
}
