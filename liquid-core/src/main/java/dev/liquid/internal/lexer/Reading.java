package dev.liquid.internal.lexer;

/**
 * What a text did to a lexer.
 *
 * @param lowest the least {@link State#depth()} on the way. If that is below the start's, the text closed something that it did not open.
 */
public record Reading(State end, int lowest) {}
