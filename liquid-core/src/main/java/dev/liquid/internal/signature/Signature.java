package dev.liquid.internal.signature;

import java.util.List;

/**
 * One way to call a filter.
 *
 * @param positional the required ones come first
 * @param keywords the arguments that are given by name
 */
public record Signature(
        String name, Takes input, List<Parameter> positional, List<Parameter> keywords, Gives result, Help help) {

    /** Returns how many positional arguments must be given. */
    public int least() {
        return (int) positional.stream().filter(Parameter::required).count();
    }
}
