package dev.liquid.internal.parse;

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
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How each built-in tag is written, and how its markup becomes a statement. */
public final class BuiltInTags {
    private static final Pattern NESTED_DOC = Pattern.compile("\\{%-?\\s*+doc(?!\\w)");

    private BuiltInTags() {}

    /** Returns Shopify's tags with {@code layout} and {@code block}, and what the flavor adds or replaces. */
    public static Map<String, TagSyntax> of(Flavor flavor) {
        Map<String, TagSyntax> tags = new HashMap<>();
        tags.put("#", simple(Form.TEXT, BuiltInTags::inlineComment).silently());
        tags.put("assign", simple(Form.ASSIGNMENT, BuiltInTags::assign).silently());
        tags.put(
                "block",
                block(
                        Form.BLOCK,
                        tag -> new Statement.Block(tag.token(), tag.markup().name(), tag.body())));
        tags.put("break", jump(true));
        tags.put(
                "capture",
                block(
                        Form.CAPTURE,
                        tag -> new Statement.Capture(tag.token(), tag.markup().name(), tag.body())));
        tags.put(
                "case",
                block(Form.CASE, BuiltInTags::caseTag)
                        .withBranch("when", Form.WHEN)
                        .withBranch("else", Form.NOTHING));
        tags.put(
                "comment",
                TagSyntax.of(BodyKind.COMMENT, Form.TEXT, BuiltInTags::comment).silently());
        tags.put("continue", jump(false));
        tags.put("cycle", simple(Form.CYCLE, BuiltInTags::cycle));
        tags.put("decrement", counter(-1));
        tags.put(
                "doc",
                TagSyntax.of(BodyKind.VERBATIM, Form.NOTHING, BuiltInTags::doc).silently());
        tags.put(
                "echo",
                simple(
                        Form.OUTPUT,
                        tag -> new Statement.Output(tag.token(), tag.markup().value())));
        tags.put("for", block(Form.FOR, BuiltInTags::forLoop).withBranch("else", Form.TEXT));
        tags.put("if", conditional(false));
        tags.put("ifchanged", block(Form.TEXT, tag -> new Statement.IfChanged(tag.token(), tag.body())));
        tags.put(
                "include",
                flavor == Flavor.JEKYLL ? jekyllInclude(false) : simple(Form.INCLUDE, tag -> partial(tag, false)));
        tags.put("increment", counter(1));
        tags.put("layout", simple(Form.LAYOUT, BuiltInTags::layout).silently());
        tags.put(
                "liquid",
                TagSyntax.of(BodyKind.LINES, Form.TEXT, tag -> new Statement.Lines(tag.token(), tag.body()))
                        .silently());
        tags.put(
                "raw",
                TagSyntax.of(BodyKind.VERBATIM, Form.NOTHING, tag -> new Statement.Raw(tag.token(), tag.body())));
        tags.put("render", simple(Form.RENDER, tag -> partial(tag, true)));
        tags.put("tablerow", TagSyntax.of(BodyKind.PARSED, Form.TABLEROW, BuiltInTags::tableRow));
        tags.put("unless", conditional(true));
        if (flavor != Flavor.SHOPIFY) {
            tags.put("include_relative", jekyllInclude(true));
        }
        return tags;
    }

    private static TagSyntax simple(Form form, Function<ParsedTag, Statement> statement) {
        return TagSyntax.of(BodyKind.NONE, form, statement);
    }

    /** For a block that prints only what its bodies print. */
    private static TagSyntax block(Form form, Function<ParsedTag, Statement> statement) {
        return TagSyntax.of(BodyKind.PARSED, form, statement).silently();
    }

    private static TagSyntax jump(boolean breaks) {
        return simple(Form.TEXT, tag -> new Statement.Jump(tag.token(), breaks)).silently();
    }

    private static TagSyntax counter(int step) {
        return simple(
                Form.COUNTER,
                tag -> new Statement.Counter(tag.token(), tag.markup().name(), step));
    }

    private static TagSyntax conditional(boolean negated) {
        BiFunction<Parts, Section, Statement.If.Branch> branch =
                (markup, body) -> new Statement.If.Branch(markup.optional(Expression.class), body);
        return block(Form.CONDITION, tag -> new Statement.If(tag.token(), negated, tag.branches(0, branch)))
                .withBranch("elsif", Form.CONDITION)
                .withBranch("else", Form.TEXT);
    }

    private static TagSyntax jekyllInclude(boolean relative) {
        return simple(Form.JEKYLL_INCLUDE, tag -> {
            Parts markup = tag.markup();
            return new Statement.JekyllInclude(tag.token(), relative, markup.all(Expression.class), markup.arguments());
        });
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

    private static Statement doc(ParsedTag tag) {
        if (NESTED_DOC.matcher(tag.body().text(tag.reader().source())).find()) {
            throw Fault.of("A 'doc' block cannot hold another.");
        }
        return new Statement.Comment(tag.token(), tag.body(), true);
    }
}
