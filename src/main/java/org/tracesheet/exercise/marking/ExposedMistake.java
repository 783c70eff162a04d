package org.tracesheet.exercise.marking;

import java.util.function.Supplier;

/**
 * A mistake that leads to a wrong answer in the problem at hand.
 *
 * @param likeASlip whether it shows in one place only, so that a lone slip could look just like it
 * @param answer what a student who makes the mistake would type into the part
 */
public record ExposedMistake(String mistake, boolean likeASlip, Supplier<RawAnswer> answer) {}
