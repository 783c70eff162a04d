package org.tracesheet.cli;

import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.Messages;

/** Lets a command's help name a message of any feature, as <code>${bundle:KEY}</code>. */
final class HelpBundle extends ResourceBundle {

    @Override
    protected @Nullable Object handleGetObject(String key) {
        return Messages.pattern(key, Locale.ENGLISH).orElse(null);
    }

    /** None is listed, so that picocli looks up only the keys that a command names. */
    @Override
    public Enumeration<String> getKeys() {
        return Collections.emptyEnumeration();
    }

    @Override
    public String getBaseBundleName() {
        return "messages";
    }
}
