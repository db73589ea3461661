package dev.liquid.internal.parse;

import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.grammar.Parts;
import dev.liquid.internal.parse.TagSyntax.BodyKind;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part.Argument;
import dev.liquid.internal.syntax.Part.Name;
import dev.liquid.internal.syntax.Part.Option;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.options.Flavor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How each built-in tag is written, and how its markup becomes a statement. */
public final class BuiltInTags {
    private BuiltInTags() {}

    /** One class for all tags, because a lambda for each would be made when the engine starts. */
    private enum Kind implements Function<ParsedTag, Statement> {
        ASSIGN,
        BLOCK,
        BREAK,
        CAPTURE,
        CASE,
        COMMENT,
        CONTINUE,
        CYCLE,
        DECREMENT,
        DOC,
        ECHO,
        FOR,
        IF,
        IFCHANGED,
        INCLUDE,
        INCLUDE_RELATIVE,
        INCREMENT,
        INLINE_COMMENT,
        JEKYLL_INCLUDE,
        LAYOUT,
        LIQUID,
        RAW,
        RENDER,
        TABLEROW,
        UNLESS;

        @Override
        public Statement apply(ParsedTag tag) {
            Token token = tag.token();
            return switch (this) {
                case ASSIGN -> assign(tag);
                case BLOCK -> new Statement.Block(token, tag.markup().name(), tag.body());
                case BREAK, CONTINUE -> new Statement.Jump(token, this == BREAK);
                case CAPTURE -> new Statement.Capture(token, tag.markup().name(), tag.body());
                case CASE -> caseTag(tag);
                case COMMENT -> comment(tag);
                case CYCLE -> cycle(tag);
                case DECREMENT, INCREMENT ->
                    new Statement.Counter(token, tag.markup().name(), this == INCREMENT ? 1 : -1);
                case DOC -> doc(tag);
                case ECHO -> new Statement.Output(token, tag.markup().value());
                case FOR -> forLoop(tag);
                case IF, UNLESS -> conditional(tag, this == UNLESS);
                case IFCHANGED -> new Statement.IfChanged(token, tag.body());
                case INCLUDE, RENDER -> partial(tag, this == RENDER);
                case INCLUDE_RELATIVE, JEKYLL_INCLUDE -> jekyllInclude(tag, this == INCLUDE_RELATIVE);
                case INLINE_COMMENT -> inlineComment(tag);
                case LAYOUT -> layout(tag);
                case LIQUID -> new Statement.Lines(token, tag.body());
                case RAW -> new Statement.Raw(token, tag.body());
                case TABLEROW -> tableRow(tag);
            };
        }
    }

    /** Returns Shopify's tags with {@code layout} and {@code block}, and what the flavor adds or replaces. */
    public static Map<String, TagSyntax> of(Flavor flavor) {
        Map<String, TagSyntax> tags = new HashMap<>();
        tags.put("#", simple(Form.TEXT, Kind.INLINE_COMMENT).silently());
        tags.put("assign", simple(Form.ASSIGNMENT, Kind.ASSIGN).silently());
        tags.put("block", block(Form.BLOCK, Kind.BLOCK));
        tags.put("break", simple(Form.TEXT, Kind.BREAK).silently());
        tags.put("capture", block(Form.CAPTURE, Kind.CAPTURE));
        tags.put(
                "case",
                block(Form.CASE, Kind.CASE).withBranch("when", Form.WHEN).withBranch("else", Form.NOTHING));
        tags.put(
                "comment",
                TagSyntax.of(BodyKind.COMMENT, Form.TEXT, Kind.COMMENT).silently());
        tags.put("continue", simple(Form.TEXT, Kind.CONTINUE).silently());
        tags.put("cycle", simple(Form.CYCLE, Kind.CYCLE));
        tags.put("decrement", simple(Form.COUNTER, Kind.DECREMENT));
        tags.put("doc", TagSyntax.of(BodyKind.VERBATIM, Form.NOTHING, Kind.DOC).silently());
        tags.put("echo", simple(Form.OUTPUT, Kind.ECHO));
        tags.put("for", block(Form.FOR, Kind.FOR).withBranch("else", Form.TEXT));
        tags.put("if", conditional(Kind.IF));
        tags.put("ifchanged", block(Form.TEXT, Kind.IFCHANGED));
        tags.put(
                "include",
                flavor == Flavor.JEKYLL
                        ? simple(Form.JEKYLL_INCLUDE, Kind.JEKYLL_INCLUDE)
                        : simple(Form.INCLUDE, Kind.INCLUDE));
        tags.put("increment", simple(Form.COUNTER, Kind.INCREMENT));
        tags.put("layout", simple(Form.LAYOUT, Kind.LAYOUT).silently());
        tags.put("liquid", TagSyntax.of(BodyKind.LINES, Form.TEXT, Kind.LIQUID).silently());
        tags.put("raw", TagSyntax.of(BodyKind.VERBATIM, Form.NOTHING, Kind.RAW));
        tags.put("render", simple(Form.RENDER, Kind.RENDER));
        tags.put("tablerow", TagSyntax.of(BodyKind.PARSED, Form.TABLEROW, Kind.TABLEROW));
        tags.put("unless", conditional(Kind.UNLESS));
        if (flavor != Flavor.SHOPIFY) {
            tags.put("include_relative", simple(Form.JEKYLL_INCLUDE, Kind.INCLUDE_RELATIVE));
        }
        return tags;
    }

    private static TagSyntax simple(Form form, Kind kind) {
        return TagSyntax.of(BodyKind.NONE, form, kind);
    }

    /** For a block that prints only what its bodies print. */
    private static TagSyntax block(Form form, Kind kind) {
        return TagSyntax.of(BodyKind.PARSED, form, kind).silently();
    }

    private static TagSyntax conditional(Kind kind) {
        return block(Form.CONDITION, kind).withBranch("elsif", Form.CONDITION).withBranch("else", Form.TEXT);
    }

    private static Statement conditional(ParsedTag tag, boolean negated) {
        return new Statement.If(
                tag.token(),
                negated,
                tag.branches(0, (markup, body) -> new Statement.If.Branch(markup.optional(Expression.class), body)));
    }

    private static Statement jekyllInclude(ParsedTag tag, boolean relative) {
        Parts markup = tag.markup();
        return new Statement.JekyllInclude(tag.token(), relative, markup.all(Expression.class), markup.arguments());
    }

    private static Statement assign(ParsedTag tag) {
        Parts markup = tag.markup();
        return new Statement.Assign(tag.token(), markup.name(), markup.value());
    }

    private static Statement caseTag(ParsedTag tag) {
        List<Statement.Case.When> branches =
                tag.branches(1, (markup, body) -> new Statement.Case.When(markup.all(Expression.class), body));
        return new Statement.Case(tag.token(), tag.markup().value(), tag.body(), branches);
    }

    private static Statement cycle(ParsedTag tag) {
        Parts markup = tag.markup();
        return new Statement.Cycle(tag.token(), markup.optional(Option.class), markup.all(Expression.class));
    }

    private static Statement forLoop(ParsedTag tag) {
        List<Section> sections = tag.sections();
        if (sections.size() > 2) {
            Token second = sections.get(2).opener();
            throw Fault.of("A 'for' loop can have only one 'else'.").at(second.start(), second.length());
        }
        Parts markup = tag.markup();
        List<Argument> rest = new ArrayList<>(markup.arguments());
        Argument limit = take("limit", rest);
        Argument offset = take("offset", rest);
        Section otherwise = sections.size() > 1 ? sections.get(1) : null;
        return new Statement.For(
                tag.token(),
                markup.name(),
                markup.value(),
                markup.optional(Option.class),
                limit,
                offset,
                List.copyOf(rest),
                tag.body(),
                otherwise);
    }

    private static Statement tableRow(ParsedTag tag) {
        Parts markup = tag.markup();
        List<Argument> rest = new ArrayList<>(markup.arguments());
        Argument columns = take("cols", rest);
        Argument limit = take("limit", rest);
        Argument offset = take("offset", rest);
        return new Statement.TableRow(
                tag.token(), markup.name(), markup.value(), columns, limit, offset, List.copyOf(rest), tag.body());
    }

    /** Removes and returns the last argument of a name, which is the one that counts. */
    private static @Nullable Argument take(String name, List<Argument> arguments) {
        for (int i = arguments.size() - 1; i >= 0; i--) {
            if (name.equals(arguments.get(i).name())) {
                return arguments.remove(i);
            }
        }
        return null;
    }

    private static Statement partial(ParsedTag tag, boolean isolated) {
        Parts markup = tag.markup();
        if (isolated && markup.value().string() == null) {
            throw Fault.of("The name of the template must be one quoted string.");
        }
        return new Statement.Partial(
                tag.token(),
                isolated,
                markup.value(),
                markup.optional(Option.class),
                markup.optional(Name.class),
                markup.arguments());
    }

    private static Statement layout(ParsedTag tag) {
        Parts markup = tag.markup();
        return new Statement.Layout(tag.token(), markup.value(), markup.arguments());
    }

    private static Statement comment(ParsedTag tag) {
        return new Statement.Comment(tag.token(), tag.body(), false);
    }

    private static Statement inlineComment(ParsedTag tag) {
        if (Arrays.stream(tag.token().markup(tag.reader().source()).split("\n", -1))
                .skip(1)
                .map(Strings::strip)
                .anyMatch(line -> !line.isEmpty() && !line.startsWith("#"))) {
            throw Fault.of("Each line of an inline comment must start with '#'.");
        }
        return comment(tag);
    }

    /** A class of its own, so that the pattern is compiled only for a template that has the tag. */
    private static final class Doc {
        static final Pattern NESTED = Pattern.compile("\\{%-?\\s*+doc(?!\\w)");
    }

    private static Statement doc(ParsedTag tag) {
        if (Doc.NESTED.matcher(tag.body().text(tag.reader().source())).find()) {
            throw Fault.of("A 'doc' block cannot hold another.");
        }
        return new Statement.Comment(tag.token(), tag.body(), true);
    }
}
