package org.tracesheet.exercise.notation;

/** An author's own words as an argument of a message: the page renders them as Markdown. */
public record Markdown(String source) {

    @Override
    public String toString() {
        return source;
    }
}
