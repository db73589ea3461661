package dev.liquid.internal.parse;

import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import java.util.List;

/**
 * Where an editor's cursor stands in a template.
 *
 * @param token the output or tag around it, or the tag whose body it is in if that is not parsed
 * @param inner where the token's content begins, after its delimiter
 * @param marker a statement that does nothing, at the cursor's place in the tree
 * @param open the blocks around it, innermost first
 */
public record Cursor(int offset, Place place, Token token, int inner, Statement marker, List<Block> open) {
    /** Returns a new marker. */
    public static Statement markerAt(int offset) {
        return new Statement.Broken(Token.of(Token.Kind.TAG, "", offset, offset), List.of());
    }

    public enum Place {
        DELIMITED,
        /** In a line of a {@code liquid} tag. */
        LINE,
        /** In the body of {@code raw}, {@code comment} and their like. */
        UNPARSED
    }

    /**
     * A block that is open.
     *
     * @param branch the name of its latest branch, or its own
     * @param closable false if the cursor is in a {@code liquid} tag and the block is outside
     */
    public record Block(Token opener, TagSyntax syntax, String branch, boolean closable) {}
}
