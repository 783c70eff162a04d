package org.tracesheet.view.shape;

import java.util.Optional;

/** The view of a shape with several fields, which can tell a student which one feedback is about. */
public interface FieldLocator {

    /** Where a field is, in words: "row 3 (a), column 2 (c)". */
    Optional<String> place(String field);
}
