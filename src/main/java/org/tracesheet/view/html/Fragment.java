package org.tracesheet.view.html;

import java.util.Optional;

/** Something that a template draws: {@code view/NAME.html} has a fragment {@code show(it)}. */
public interface Fragment {

    String template();

    /** Where a field is, in words, for feedback that points at it. */
    default Optional<String> place(String field) {
        return Optional.empty();
    }
}
