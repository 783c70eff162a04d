package org.tracesheet.exercise.shape.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.language.Text;

/**
 * Marks a drawn automaton. One that behaves as the key does is right. Any other is renumbered to match the key and
 * marked as a transition table, and only the arcs that have to be drawn earn anything.
 */
final class AutomatonMarker {

    private final Automaton automaton;
    private final RawAnswer typed;
    private final StateMachine key;
    private final StateMachine own;
    private final int rows;

    /** For each state of the key, the student's state that plays its part. */
    private final List<Integer> counterparts;

    /** For each cell of the student's table, row by row, and last for the accepting states. */
    private final List<Mark> marks;

    AutomatonMarker(Automaton automaton, RawAnswer typed) {
        this.automaton = automaton;
        this.typed = typed;
        this.key = automaton.solved();
        this.own = automaton.read(typed);
        this.counterparts = key.counterparts(own);
        this.rows = automaton.alphabet().length();
        this.marks = new ArrayList<>(Collections.nCopies(rows * automaton.capacity() + 1, Mark.BLANK));
    }

    Verdict verdict() {
        int[] drawn = IntStream.range(0, marks.size() - 1)
                .filter(cell -> isDrawn(cell / automaton.capacity(), cell % automaton.capacity()))
                .toArray();
        if (drawn.length == 0) {
            return Verdict.of(Tally.whole(Mark.BLANK), marks);
        }
        Optional<Word> difference = own.shortestDifference(key);
        // Only JSON can list an arc that was drawn already.
        boolean listsPrefilled = Arrays.stream(drawn)
                .anyMatch(cell -> automaton.isPrefilled(cell / automaton.capacity(), cell % automaton.capacity()));
        if (difference.isEmpty() && !listsPrefilled) {
            Arrays.stream(drawn).forEach(cell -> marks.set(cell, Mark.CORRECT));
            markAccepting(true);
            return Verdict.of(Tally.whole(Mark.CORRECT), marks);
        }
        Verdict asTable = automaton.grid().mark(renumbered(), EarlierWork.NONE);
        List<Step> pointers = new ArrayList<>();
        difference.ifPresent(text -> pointers.add(new Counterexample(text, own, key).step()));
        // The table's pointer names states by the key's numbers, so it helps only if the student uses those.
        if (IntStream.range(0, key.states()).allMatch(state -> counterparts.get(state) == state)) {
            asTable.pointers().stream().limit(1).forEach(pointers::add);
        }
        List<Text> remarks = listsPrefilled ? List.of(Text.of("automaton.drawn-already")) : List.of();
        return new Verdict(markArcs(asTable), marks, asTable.diagnoses(), pointers, remarks);
    }

    /** The student's table in the key's numbering; a state with no counterpart is one that the key does not have. */
    private RawAnswer renumbered() {
        Map<String, String> fields = new HashMap<>();
        for (int row = 0; row < rows; row++) {
            for (int state = 0; state < key.states(); state++) {
                int target = counterparts.indexOf(own.at(row, counterparts.get(state)));
                fields.put(automaton.field(row, state), String.valueOf(target < 0 ? key.states() : target));
            }
        }
        return new RawAnswer(fields);
    }

    /** Marks each drawn arc as the table marks it, and counts the needed arcs and the wrong ones. */
    private Tally markArcs(Verdict asTable) {
        List<Mark> counted = new ArrayList<>();
        int asked = 0;
        for (int row = 0; row < rows; row++) {
            for (int state = 0; state < key.states(); state++) {
                int ownState = counterparts.get(state);
                boolean prefilled = automaton.isPrefilled(row, state);
                Mark mark = prefilled ? Mark.WRONG : asTable.marks().get(row * key.states() + state);
                boolean needed = !prefilled && key.at(row, state) != 0;
                if (isDrawn(row, ownState)) {
                    marks.set(row * automaton.capacity() + ownState, mark);
                }
                // An arc left out because the restart state lacks it too is carried, unless the state was never begun.
                boolean hidden = needed && mark == Mark.CARRIED && isBegun(ownState);
                boolean wrong = isDrawn(row, ownState) && own.at(row, ownState) != 0 && mark == Mark.WRONG;
                if (hidden || wrong || (needed && mark == Mark.CORRECT)) {
                    counted.add(mark);
                }
                asked += needed ? 1 : 0;
            }
        }
        boolean acceptsAlike = IntStream.range(0, key.states())
                .allMatch(state -> key.accepts(state) == own.accepts(counterparts.get(state)));
        markAccepting(acceptsAlike);
        if (!acceptsAlike) {
            counted.add(Mark.WRONG);
        }
        boolean blind = asTable.tally().formula() == Tally.Formula.BLIND && counted.contains(Mark.WRONG);
        return Tally.of(blind ? Tally.Formula.BLIND : Tally.Formula.SET, asked, counted);
    }

    private void markAccepting(boolean right) {
        if (!right || !typed.get(automaton.acceptingField()).isEmpty()) {
            marks.set(marks.size() - 1, right ? Mark.CORRECT : Mark.WRONG);
        }
    }

    private boolean isDrawn(int row, int state) {
        return automaton.readState(typed.get(automaton.field(row, state))).isPresent();
    }

    private boolean isBegun(int state) {
        return IntStream.range(0, rows).anyMatch(row -> isDrawn(row, state) && own.at(row, state) != 0);
    }
}
