package dev.liquid.internal.parse;

import java.util.HashMap;
import java.util.Map;

/**
 * What the parser must know of a tag.
 *
 * @param branches the forms of the tags that start a branch
 * @param silent whether the tag prints nothing itself, so that its line can be dropped
 */
public record TagShape(Content content, Form form, Map<String, Form> branches, boolean silent) {
    /** What follows the tag. */
    public enum Content {
        NONE,
        BODY,
        /** Text up to the end tag. */
        VERBATIM,
        /** Tokens that are skipped up to the matching end tag. */
        COMMENT,
        /** Nothing, but the markup is a body with one tag a line. */
        LINES
    }

    public static TagShape simple(Form form) {
        return of(Content.NONE, form);
    }

    public static TagShape block(Form form) {
        return of(Content.BODY, form);
    }

    public static TagShape of(Content content, Form form) {
        return new TagShape(content, form, Map.of(), false);
    }

    public TagShape withBranch(String name, Form branchForm) {
        Map<String, Form> extended = new HashMap<>(branches);
        extended.put(name, branchForm);
        return new TagShape(content, form, Map.copyOf(extended), silent);
    }

    public TagShape silently() {
        return new TagShape(content, form, branches, true);
    }
}
