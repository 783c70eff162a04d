package org.tracesheet.kind.understanding;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class UnderstandingKinds {

    public static final List<Kind> ALL =
            List.of(new ConstructKind(), new SpotTheErrorKind(), new ChoiceKind(), new FreeTextKind());

    private UnderstandingKinds() {}
}
