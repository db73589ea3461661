package dev.liquid.extensions;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A tag of your own. Its {@link Parser} runs once for each use in a template, and returns the {@link Renderer} that
 * runs in every render.
 *
 * <pre>{@code
 * Tag repeat = Tag.block("repeat", tag -> {
 *     Expression times = tag.expression();
 *     return context -> {
 *         for (int i = context.convert(context.evaluate(times), int.class); i > 0; i--) {
 *             context.render(tag.body());
 *         }
 *     };
 * });
 * }</pre>
 */
public final class Tag {
    private static final Pattern NAME = Pattern.compile("\\w+");

    private final Kind kind;
    private final String name;
    private final String end;
    private final Set<String> branches;
    private final Parser parser;
    private final boolean silent;
    private final String description;
    private final String example;
    private final String output;

    private Tag(Kind kind, String name, String end, Set<String> branches, Parser parser) {
        this(kind, name, end, branches, parser, false, "", "", "");
    }

    private Tag(
            Kind kind,
            String name,
            String end,
            Set<String> branches,
            Parser parser,
            boolean silent,
            String description,
            String example,
            String output) {
        this.description = Objects.requireNonNull(description, "description");
        this.example = Objects.requireNonNull(example, "example");
        this.output = Objects.requireNonNull(output, "output");
        this.silent = silent;
        this.kind = kind;
        this.name = name;
        this.end = end;
        this.branches = branches;
        this.parser = Objects.requireNonNull(parser, "parser");
    }

    /** Returns a tag without a body: {@code {% name markup %}}. */
    public static Tag simple(String name, Parser parser) {
        return new Tag(Kind.SIMPLE, checked(name), "", Set.of(), parser);
    }

    /** Returns a tag with a body, closed by {@code end} and its name. */
    public static Tag block(String name, Parser parser) {
        return block(name, Set.of(), parser);
    }

    /** Returns a block in which the named tags, such as {@code else}, start a {@linkplain TagMarkup#branches() branch}. */
    public static Tag block(String name, Set<String> branches, Parser parser) {
        branches.forEach(Tag::checked);
        return new Tag(Kind.BLOCK, checked(name), "end" + name, Set.copyOf(branches), parser);
    }

    /** Returns a block whose body is not parsed, like that of {@code raw}. Read it with {@link Body#source()}. */
    public static Tag verbatim(String name, Parser parser) {
        return new Tag(Kind.VERBATIM, checked(name), "end" + name, Set.of(), parser);
    }

    /** Returns a tag with delimiters of its own, such as {@code <<text>>}. Its name is the opening one. */
    public static Tag delimited(String start, String end, Parser parser) {
        if (start.isBlank() || end.isBlank()) {
            throw new IllegalArgumentException("A delimiter cannot be blank");
        }
        return new Tag(Kind.DELIMITED, start, end, Set.of(), parser);
    }

    private static String checked(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("The tag name '" + name + "' may hold only letters, digits and _");
        }
        return name;
    }

    /**
     * Returns this tag as one that prints nothing of its own, like {@code assign} or {@code if}. Its lines go under
     * {@code Whitespace.DROP_SILENT_LINES}, and if it has no parsed body it also runs before a block that is rendered alone.
     */
    public Tag silent() {
        return new Tag(kind, name, end, branches, parser, true, description, example, output);
    }

    /**
     * Returns this tag with help for a template's author, which completions and a model's reference show.
     *
     * @param description what it does, in one sentence
     * @param example a template that uses it, or nothing
     * @param output what the example prints, or nothing
     */
    public Tag described(String description, String example, String output) {
        return new Tag(kind, name, end, branches, parser, silent, description, example, output);
    }

    /** Returns what the tag does, or nothing. */
    public String description() {
        return description;
    }

    /** Returns a template that uses the tag, or nothing. */
    public String example() {
        return example;
    }

    /** Returns what the example prints, or nothing. */
    public String output() {
        return output;
    }

    /** Returns whether the tag prints nothing of its own. */
    public boolean isSilent() {
        return silent;
    }

    /** Returns how the tag is written. */
    public Kind kind() {
        return kind;
    }

    /** Returns the name, or the opening delimiter. */
    public String name() {
        return name;
    }

    /** Returns the name of the closing tag, or the closing delimiter. Empty for a simple tag. */
    public String end() {
        return end;
    }

    /** Returns the names of the tags that start a branch. */
    public Set<String> branches() {
        return branches;
    }

    /** Returns the parser. */
    public Parser parser() {
        return parser;
    }

    /** How a tag is written. Each has the factory method of the same name. */
    public enum Kind {
        /** No body. */
        SIMPLE,
        /** A parsed body. */
        BLOCK,
        /** A body of plain text. */
        VERBATIM,
        /** Delimiters of its own. */
        DELIMITED
    }

    /** Reads one use of a tag. */
    @FunctionalInterface
    public interface Parser {
        /** Returns what renders this use. An exception becomes a syntax error at the tag. */
        Renderer parse(TagMarkup tag);
    }

    /** Renders one use of a tag. It is called from many threads, so it keeps no state of a render. */
    @FunctionalInterface
    public interface Renderer {
        /** Prints through the context. An exception becomes a render error at the tag. */
        void render(TagContext context);
    }
}
