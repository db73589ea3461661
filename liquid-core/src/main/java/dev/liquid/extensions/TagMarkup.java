package dev.liquid.extensions;

import java.util.List;

/**
 * One use of a tag, or one of its branches. The methods that return an {@link Expression} read the whole markup in the
 * engine's syntax, and work only while {@link Tag.Parser} runs. Not for applications to implement.
 */
public interface TagMarkup {
    /** Returns the name of the tag or branch. */
    String name();

    /** Returns the markup after the name, without the space around it. */
    String text();

    /** Reads the markup as the inside of an output: a value with filters. */
    Expression expression();

    /** Reads a piece of text, such as a part of the markup, as a value with filters. */
    Expression expression(String text);

    /** Reads the markup as the condition of an {@code if}. */
    Expression condition();

    /** Reads the markup as {@code a, b, name: c}. Evaluate it with {@link TagContext#arguments}. */
    Expression arguments();

    /** Returns what stands between this tag and its first branch or its end. Empty for a tag without a body. */
    Body body();

    /** Returns the branches in source order. */
    List<TagMarkup> branches();

    /** Tells analysis that the tag gives its bodies this variable, so that it is not one that the model must have. */
    void declareVariable(String name);

    /** Returns an exception to throw for a syntax error at this tag. */
    RuntimeException fail(String message);
}
