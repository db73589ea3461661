package dev.liquid.internal.parse;

import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.syntax.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * How a tag is written, and which statement it becomes.
 *
 * @param branches the forms of the tags that start a branch
 * @param silent whether the tag prints nothing itself, so that its line can be dropped
 * @param statement may throw a {@link Fault}, which is a syntax error at the tag
 */
public record TagSyntax(
        BodyKind body,
        Form form,
        Map<String, Form> branches,
        boolean silent,
        Function<ParsedTag, Statement> statement) {
    /** What follows the tag. */
    public enum BodyKind {
        NONE,
        PARSED,
        /** Text up to the end tag. */
        VERBATIM,
        /** Tokens that are skipped up to the matching end tag. */
        COMMENT,
        /** Nothing, but the markup is a body with one tag a line. */
        LINES
    }

    public static TagSyntax of(BodyKind body, Form form, Function<ParsedTag, Statement> statement) {
        return new TagSyntax(body, form, Map.of(), false, statement);
    }

    public TagSyntax withBranch(String name, Form branchForm) {
        Map<String, Form> extended = new HashMap<>(branches);
        extended.put(name, branchForm);
        return new TagSyntax(body, form, Map.copyOf(extended), silent, statement);
    }

    public TagSyntax silently() {
        return new TagSyntax(body, form, branches, true, statement);
    }
}
