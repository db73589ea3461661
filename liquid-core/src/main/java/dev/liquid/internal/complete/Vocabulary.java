package dev.liquid.internal.complete;

import dev.liquid.extensions.Tag;
import dev.liquid.internal.bind.Language;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.inspect.Sight;
import dev.liquid.internal.parse.Dialect;
import dev.liquid.internal.parse.TagSyntax;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.signature.Signature;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.Named;
import dev.liquid.internal.types.Shape;
import dev.liquid.internal.types.Type;
import dev.liquid.internal.types.TypeNames;
import java.util.List;
import java.util.Map;

/**
 * The tags and filters of one engine, with their help.
 *
 * @param ownTags those of the application
 */
public record Vocabulary(Language language, Map<String, Tag> ownTags) {
    Dialect dialect() {
        return language.dialect();
    }

    List<String> tagNames() {
        return dialect().tags().keySet().stream().sorted().toList();
    }

    Help helpOfTag(String name) {
        Tag own = ownTags.get(name);
        if (own != null) {
            return new Help(own.description(), own.example(), own.output());
        }
        TagSyntax syntax = dialect().tags().get(name);
        return name.equals("include") && syntax != null && syntax.form() == Form.JEKYLL_INCLUDE
                ? TagHelp.JEKYLL_INCLUDE
                : TagHelp.of(name);
    }

    List<Signature> signaturesOf(String filter) {
        FilterDefinition definition = language.filters().get(filter);
        return definition == null ? List.of() : definition.signatures();
    }

    /** Returns the filters by name, each with its result for an input. Those that suit the input are listed. */
    List<Named> filters(Type input, Sight sight) {
        return language.filters().entrySet().stream()
                .filter(filter -> !(sight.view().isRestricted()
                        && filter.getValue().checks().needTrust()))
                .map(Map.Entry::getKey)
                .sorted()
                .map(name -> filter(name, input, sight))
                .toList();
    }

    private Named filter(String name, Type input, Sight sight) {
        List<Signature> all = signaturesOf(name);
        if (all.isEmpty()) {
            return new Named(name, Type.ANY, Help.NONE);
        }
        List<Signature> suited =
                all.stream().filter(each -> suits(each, input, sight.view())).toList();
        Help help = all.stream()
                .map(Signature::help)
                .filter(each -> !each.equals(Help.NONE))
                .findFirst()
                .orElse(Help.NONE);
        return new Named(
                name, sight.resultOf((suited.isEmpty() ? all : suited).get(0), input), help, !suited.isEmpty());
    }

    private static boolean suits(Signature filter, Type input, JavaTypes view) {
        Signature.JavaMethod method = filter.method();
        return !input.isKnown()
                || switch (filter.input()) {
                    case TEXT -> has(input, Shape.Kind.TEXT);
                    case NUMBER -> has(input, Shape.Kind.NUMBER);
                    case BOOLEAN -> has(input, Shape.Kind.BOOLEAN);
                    case DATE -> has(input, Shape.Kind.DATE);
                    case LIST -> has(input, Shape.Kind.LIST);
                    case SIZED ->
                        has(input, Shape.Kind.TEXT) || has(input, Shape.Kind.LIST) || has(input, Shape.Kind.HASH);
                    default -> method == null || TypeNames.fits(input, view.of(method.input()), view);
                };
    }

    private static boolean has(Type type, Shape.Kind kind) {
        return type.shapes().stream().anyMatch(shape -> shape.kind() == kind);
    }
}
