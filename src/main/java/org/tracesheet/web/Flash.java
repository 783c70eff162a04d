package org.tracesheet.web;

import java.io.Serializable;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.tracesheet.language.Text;

/** Sets flash attributes, which the page after the current request's redirect finds in its model. */
public final class Flash {

    private Flash() {}

    /** A confirmation, which the layout shows above any page. */
    public static void notice(String key, Object... arguments) {
        put("notice", Text.of(key, arguments));
    }

    /** An alert, which the layout shows above any page. */
    public static void trouble(String key, Object... arguments) {
        put("trouble", Text.of(key, arguments));
    }

    public static void put(String name, Serializable value) {
        RequestContextUtils.getOutputFlashMap(Requests.current()).put(name, value);
    }
}
