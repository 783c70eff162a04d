package org.tracesheet.practice;

import java.util.List;
import java.util.stream.IntStream;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.tracesheet.view.figure.ArcSpan;
import org.tracesheet.view.figure.DiagramLayout;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/**
 * Lays out what a student has drawn in the automaton editor. It knows of no problem, so it can give nothing away. Exams
 * use it too, so its address is outside {@code /practice}, which an exam may close.
 */
@RestController
@Allow(Audience.ANYONE)
class DiagramLayoutController {

    /** Routing takes time quadratic in the arcs. A legible diagram has far fewer of them, and of states. */
    private static final int MAX_STATES_OR_ARCS = 500;

    /** Each arc is three numbers in a row: from, to, and how many symbols label it. */
    @GetMapping("/diagram-layout")
    DiagramLayout layOut(@RequestParam int states, @RequestParam(defaultValue = "") int[] arcs) {
        if (states < 1 || states > MAX_STATES_OR_ARCS || arcs.length > 3 * MAX_STATES_OR_ARCS || arcs.length % 3 != 0) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST);
        }
        List<ArcSpan> spans = IntStream.range(0, arcs.length / 3)
                .mapToObj(i -> new ArcSpan(arcs[3 * i], arcs[3 * i + 1], arcs[3 * i + 2]))
                .toList();
        return new DiagramLayout(states, spans, true);
    }
}
