package dev.liquid.internal.complete;

import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Completion.Kind;
import dev.liquid.extensions.Tag;
import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.inspect.Sight;
import dev.liquid.internal.parse.Cursor;
import dev.liquid.internal.parse.Diagnostics;
import dev.liquid.internal.parse.MarkupReader;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.signature.Parameter;
import dev.liquid.internal.signature.Signature;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.types.Items;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.Named;
import dev.liquid.internal.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Completes inside the markup of an output or tag, with the types that the template has there. */
final class Markup {
    private final Completer at;
    private final Sight sight;
    private final JavaTypes view;
    private final Pieces pieces;
    private final int last;
    private Offers offers;

    /** Inside the string of {@code where_exp} and its like, the item that it is about. Otherwise its name is empty. */
    private final Named item;

    Markup(Completer at, Sight sight, Pieces pieces) {
        this(at, sight, pieces, new Named("", Type.NIL, Help.NONE));
    }

    private Markup(Completer at, Sight sight, Pieces pieces, Named item) {
        this.at = at;
        this.sight = sight;
        this.view = sight.view();
        this.pieces = pieces;
        this.last = pieces.size() - 1;
        this.item = item;
        this.offers = offersFrom(pieces.typedFrom);
    }

    private Offers offersFrom(int start) {
        return new Offers(at.source().text(), start, at.cursor().offset());
    }

    List<Completion> complete(Form form) {
        offer(form);
        return offers.toList();
    }

    private void offer(Form form) {
        if (pieces.last().equals(".")) {
            afterDot();
        } else if (pieces.last().equals("[") && pieces.inString) {
            keys(valueEndingAt(last - 1));
        } else if (pieces.last().equals("[")
                || pieces.last().equals("(")
                || pieces.last().equals("..")) {
            variables();
        } else {
            switch (form) {
                case OUTPUT -> filtered(0);
                case ARGUMENTS -> tagArguments();
                case ASSIGNMENT -> {
                    if (pieces.text(1).equals("=")) {
                        filtered(2);
                    }
                }
                case CONDITION -> condition();
                case WHEN -> when();
                case FOR, TABLEROW -> loop(form);
                case RENDER, INCLUDE -> call(Lookup.PARTIAL);
                case LAYOUT -> call(Lookup.EXACT);
                case BLOCK -> blockNames();
                case CASE, CYCLE -> value();
                case JEKYLL_INCLUDE -> {
                    if (pieces.last().equals("=")) {
                        variables();
                    }
                }
                case TEXT, NOTHING, CAPTURE, COUNTER -> {}
            }
        }
    }

    private void afterDot() {
        // The dot of a number such as 1.5 has no members after it.
        if (pieces.inString || pieces.text(last - 1).chars().allMatch(Strings::isDigit)) {
            return;
        }
        if (pieces.text(last - 1).equals("block") && pieces.startOfValue(last - 1) == last - 1 && isInBlock()) {
            offers.words(Kind.MEMBER, "super");
        }
        offers.addAll(valueEndingAt(last - 1).listing(view), "", Kind.MEMBER, view);
    }

    /** Offers the members that work as a key, which {@code size}, {@code first} and {@code last} do not. */
    private void keys(Type owner) {
        List<Named> keys = owner.listing(view).stream()
                .filter(member -> owner.member(member.name(), false, view) != null)
                .toList();
        offers.addAll(keys, quote(), Kind.MEMBER, view);
    }

    private String quote() {
        return pieces.inString ? "" : "'";
    }

    private void value() {
        if (!pieces.endsValue(last)) {
            variables();
        }
    }

    private void variables() {
        if (pieces.inString) {
            return;
        }
        List<Named> variables = new ArrayList<>(item.name().isEmpty() ? List.of() : List.of(item));
        variables.addAll(sight.variables());
        // Nothing in a template says whether it is a layout.
        variables.add(new Named("content_for_layout", Type.TEXT, TagHelp.ofWord("content_for_layout"), false));
        if (isInBlock()) {
            variables.add(new Named("block.super", Type.TEXT, TagHelp.ofWord("block.super")));
        }
        offers.addAll(variables, "", Kind.VARIABLE, view);
    }

    private boolean isInBlock() {
        return at.cursor().open().stream().anyMatch(block -> block.syntax().form() == Form.BLOCK);
    }

    /** Offers what a value of this type can be compared with, or be given as. */
    private void valueLike(Type type) {
        offers.addAll(type.constants(), quote(), Kind.CONSTANT, view);
        variables();
    }

    private void condition() {
        if (pieces.endsWithComparison()) {
            Type left = valueEndingAt(last - 1);
            valueLike(pieces.last().equals("contains") ? Items.ofLists(left, view) : left);
            if (!pieces.inString && (pieces.last().equals("==") || pieces.last().equals("!="))) {
                offers.words(Kind.KEYWORD, "blank", "empty", "nil", "true", "false");
            }
        } else if (!pieces.endsValue(last)) {
            variables();
        } else if (!pieces.inString) {
            offers.words(Kind.KEYWORD, "and", "or", "contains");
        }
    }

    private void when() {
        if (!pieces.endsValue(last)) {
            Cursor.Block choice = at.cursor().open().get(0);
            valueLike(typeOf(choice.opener().markupStart(), choice.opener().markupEnd()));
        }
    }

    private void loop(Form form) {
        if (pieces.inString || pieces.size() == 0) {
            return;
        }
        if (pieces.size() == 1) {
            offers.words(Kind.KEYWORD, "in");
        } else if (pieces.endsValue(last) || pieces.last().equals(",")) {
            for (String option : List.of(form == Form.FOR ? "reversed" : "cols", "limit", "offset")) {
                // 'reversed' counts only before the other options.
                boolean flag = option.equals("reversed");
                if (flag
                        ? pieces.lastIndexOf(":") < 0 && pieces.lastIndexOf(option) < 0
                        : !pieces.argumentsFrom(0).contains(option)) {
                    offers.words(flag ? Kind.KEYWORD : Kind.PARAMETER, option);
                }
            }
        } else {
            variables();
            if (form == Form.FOR && pieces.text(last - 1).equals("offset")) {
                offers.words(Kind.KEYWORD, "continue");
            }
        }
    }

    private void call(Lookup lookup) {
        List<Named> parameters = pieces.isString(0) ? sight.parametersOf(pieces.string(0), lookup) : List.of();
        if (pieces.last().equals(":")) {
            valueLike(parameters.stream()
                    .filter(parameter -> parameter.name().equals(pieces.text(last - 1)))
                    .map(Named::type)
                    .findFirst()
                    .orElse(Type.ANY));
        } else if (!pieces.endsValue(last) && !pieces.last().equals(",")) {
            variables();
        } else if (!pieces.inString) {
            Set<String> given = pieces.argumentsFrom(0);
            List<Named> left = parameters.stream()
                    .filter(parameter -> !given.contains(parameter.name()))
                    .toList();
            offers.addAll(left, "", Kind.PARAMETER, view);
            if (lookup == Lookup.PARTIAL && pieces.size() == 1) {
                offers.words(Kind.KEYWORD, "with", "for");
            } else if (lookup == Lookup.PARTIAL
                    && pieces.startOfValue(last) == 2
                    && !pieces.text(1).equals(",")) {
                offers.words(Kind.KEYWORD, "as");
            }
        }
    }

    private void tagArguments() {
        Tag own = at.vocabulary().ownTags().get(at.cursor().token().name());
        if (own == null || !(own.parser() instanceof CompletedTag tag) || pieces.lastIndexOf("|") >= 0) {
            filtered(0);
        } else if (pieces.last().equals(",")) {
            offers.addAll(
                    tag.keywords().stream()
                            .filter(each ->
                                    !pieces.inString && !pieces.argumentsFrom(0).contains(each.name()))
                            .toList(),
                    "",
                    Kind.PARAMETER,
                    view);
        } else if (!pieces.endsValue(last)) {
            offers.addAll(tag.texts().apply(pieces.text(last - 1), sight), quote(), Kind.CONSTANT, view);
            variables();
        }
    }

    private void blockNames() {
        if (pieces.size() == 0) {
            sight.blocksOfLayouts().forEach(name -> offers.add(name, Kind.TEMPLATE, Help.NONE));
        }
    }

    /** Completes in a value with filters, which begins with a piece. */
    private void filtered(int first) {
        int pipe = pieces.lastIndexOf("|");
        if (pipe < first) {
            value();
            return;
        }
        Type input = pipe > first ? typeOf(pieces.start(first), pieces.end(pipe - 1)) : Type.ANY;
        if (pipe == last && !pieces.inString) {
            List<Named> filters = at.vocabulary().filters(input, sight);
            offers.addAll(filters.stream().filter(Named::listed).toList(), "", Kind.FILTER, view);
            // Filters convert their input, so an author may mean one that does not suit it.
            if (offers.isEmpty()) {
                offers.addAll(filters, "", Kind.FILTER, view);
            }
        } else if (pieces.text(pipe + 2).equals(":")) {
            argument(input, pipe);
        }
    }

    private void argument(Type input, int pipe) {
        if (last != pipe + 2 && !pieces.last().equals(",")) {
            value();
            return;
        }
        List<Signature> signatures = at.vocabulary().signaturesOf(pieces.text(pipe + 1));
        int index = IntStream.rangeClosed(pipe + 3, last)
                .map(i -> pieces.text(i).equals(",") ? 1 : pieces.text(i).equals(":") ? -1 : 0)
                .sum();
        boolean takesMore = signatures.isEmpty();
        for (Signature signature : signatures) {
            if (index >= 0 && index < signature.positional().size()) {
                takesMore = true;
                positional(signature, index, input);
            }
            takesMore |= signature.most() == Integer.MAX_VALUE;
            for (Parameter keyword : signature.keywords()) {
                if (!pieces.inString
                        && index >= signature.least()
                        && !pieces.argumentsFrom(pipe + 3).contains(keyword.name())) {
                    offers.add(keyword.name(), Kind.PARAMETER, signature.help());
                }
            }
        }
        if (takesMore) {
            variables();
        }
    }

    private void positional(Signature signature, int index, Type input) {
        String before = pieces.string(last - 1);
        Takes takes = signature.positional().get(index).takes();
        switch (takes) {
            case MEMBER -> keys(Items.flattened(input, view));
            case MEMBER_PATH -> {
                String typed = at.source()
                        .text()
                        .substring(pieces.typedFrom, at.cursor().offset());
                int dot = typed.lastIndexOf('.');
                offers = dot < 0 ? offers : offersFrom(pieces.typedFrom + dot + 1);
                Type items = Items.ofJekyll(input, view);
                keys(dot < 0 ? items : along(items, typed.substring(0, dot)));
            }
            case MEMBER_VALUE -> {
                Type member = along(Items.flattened(input, view), before);
                offers.addAll(Items.ofLists(member, view).constants(), quote(), Kind.CONSTANT, view);
            }
            case ITEM_CONDITION, ITEM_VALUE -> {
                if (pieces.inString && !before.isEmpty()) {
                    Type items = Items.ofJekyll(input, view);
                    Markup quoted = new Markup(
                            at,
                            sight,
                            new Pieces(
                                    at.source().text(),
                                    pieces.typedFrom,
                                    at.cursor().offset()),
                            new Named(before, items, items.help(view)));
                    quoted.offer(takes == Takes.ITEM_VALUE ? Form.OUTPUT : Form.CONDITION);
                    offers = quoted.offers;
                }
            }
            default -> {}
        }
    }

    private Type along(Type owner, String path) {
        Type type = owner;
        for (String step : path.split("\\.", -1)) {
            type = Objects.requireNonNullElse(type.member(step, false, view), Type.ANY);
        }
        return type;
    }

    private Type valueEndingAt(int piece) {
        int first = pieces.startOfValue(piece);
        return first < 0 ? Type.ANY : typeOf(pieces.start(first), pieces.end(piece));
    }

    /** Reads a finished part of the source with the grammar. One that is broken can be anything. */
    private Type typeOf(int start, int end) {
        Source source = at.source();
        MarkupReader reader =
                new MarkupReader(source, at.vocabulary().dialect(), at.limits(), Diagnostics.ignoring(source));
        try {
            return sight.typeOf(
                    reader.expression(Token.of(Token.Kind.QUOTED, "", start, end), Form.OUTPUT),
                    item.name(),
                    item.type());
        } catch (Fault fault) {
            if (fault.limit() != null) {
                throw fault;
            }
            return Type.ANY;
        }
    }
}
