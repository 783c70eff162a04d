package org.tracesheet.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Puts each step after those that fill what it uses, so that tables that read each other are filled in together. */
final class StepOrder {

    private final Map<String, StepView> fillers = new HashMap<>();
    private final Set<StepView> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<StepView> ordered = new ArrayList<>();

    private StepOrder() {}

    static List<StepView> of(List<StepView> steps) {
        StepOrder order = new StepOrder();
        steps.stream().filter(step -> step.fills() != null).forEach(step -> order.fillers.put(step.fills(), step));
        steps.forEach(order::place);
        return order.ordered;
    }

    private void place(StepView step) {
        if (seen.add(step)) {
            Pattern.compile(" ")
                    .splitAsStream(step.lights())
                    .map(fillers::get)
                    .filter(Objects::nonNull)
                    .forEach(this::place);
            ordered.add(step);
        }
    }
}
