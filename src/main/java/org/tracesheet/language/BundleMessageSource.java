package org.tracesheet.language;

import java.text.MessageFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.stereotype.Component;

/** Gives templates the same bundles that the command line reads. */
@Component("messageSource")
public class BundleMessageSource extends AbstractMessageSource {

    @Override
    protected @Nullable String resolveCodeWithoutArguments(String code, Locale locale) {
        return Messages.pattern(code, locale).orElse(null);
    }

    @Override
    protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
        return Messages.pattern(code, locale)
                .map(pattern -> new MessageFormat(pattern, locale))
                .orElse(null);
    }
}
