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
import org.tracesheet.exercise.notation.Numerals;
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
    private final List<Integer> counterparts;
    private final int rows;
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
            return new Verdict(Verdict.blank().tally(), marks, List.of(), List.of(), List.of());
        }
        Optional<Word> witness = own.shortestDifference(key);
        // Only JSON can list an arc that was drawn already.
        boolean listsGiven = Arrays.stream(drawn)
                .anyMatch(cell -> automaton.isPrefilled(cell / automaton.capacity(), cell % automaton.capacity()));
        if (witness.isEmpty() && !listsGiven) {
            Arrays.stream(drawn).forEach(cell -> marks.set(cell, Mark.CORRECT));
            markAccepting(true);
            return new Verdict(
                    Tally.of(Tally.Formula.SHARE, 1, List.of(Mark.CORRECT)), marks, List.of(), List.of(), List.of());
        }
        Verdict asTable = automaton.grid().mark(renumbered(), EarlierWork.NONE);
        List<Step> pointers = new ArrayList<>();
        witness.ifPresent(text -> pointers.add(new Counterexample(text, own, key).step()));
        if (IntStream.range(0, key.states()).allMatch(state -> counterparts.get(state) == state)) {
            asTable.pointers().stream().limit(1).forEach(pointers::add);
        }
        List<Text> remarks = listsGiven ? List.of(Text.of("automaton.drawn-already")) : List.of();
        return new Verdict(tally(asTable), marks, asTable.diagnoses(), pointers, remarks);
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

    private Tally tally(Verdict asTable) {
        List<Mark> counted = new ArrayList<>();
        int asked = 0;
        for (int row = 0; row < rows; row++) {
            for (int state = 0; state < key.states(); state++) {
                int theirs = counterparts.get(state);
                boolean given = automaton.isPrefilled(row, state);
                Mark mark = given ? Mark.WRONG : asTable.marks().get(row * key.states() + state);
                boolean needed = !given && key.at(row, state) != 0;
                if (isDrawn(row, theirs)) {
                    marks.set(row * automaton.capacity() + theirs, mark);
                }
                // An arc left out because the restart state lacks it too is carried, unless the state was never begun.
                boolean hidden = needed && mark == Mark.CARRIED && isBegun(theirs);
                boolean stray = isDrawn(row, theirs) && own.at(row, theirs) != 0 && mark == Mark.WRONG;
                if (hidden || stray || (needed && mark == Mark.CORRECT)) {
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
        return Numerals.read(typed.get(automaton.field(row, state))).stream().anyMatch(automaton::isState);
    }

    private boolean isBegun(int state) {
        return IntStream.range(0, rows).anyMatch(row -> isDrawn(row, state) && own.at(row, state) != 0);
    }
}
