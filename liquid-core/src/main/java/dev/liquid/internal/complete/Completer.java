package dev.liquid.internal.complete;

import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Completion.Kind;
import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.inspect.Sight;
import dev.liquid.internal.parse.Cursor;
import dev.liquid.internal.parse.TagSyntax;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.options.Limits;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Completes at one cursor. The names of tags and templates need no types, so only the rest follows the template's flow.
 *
 * @param templateNames lists the templates, which may take a loader some time
 * @param partialsFolder where the flavor looks for a partial first
 */
public record Completer(
        Vocabulary vocabulary,
        Source source,
        Cursor cursor,
        Limits limits,
        Flow flow,
        Supplier<List<String>> templateNames,
        String partialsFolder) {
    /** Follows the template's types to the cursor. */
    public interface Flow {
        /** Returns what a function offers on each way to the cursor. A partial has one for each kind of call. */
        List<List<Completion>> atCursor(Function<Sight, List<Completion>> offer);
    }

    private static final Set<String> LOOPS = Set.of("for", "tablerow");
    private static final Set<String> NEED_DELIMITERS = Set.of("raw", "doc", "liquid");

    public List<Completion> complete() {
        Token token = cursor.token();
        if (cursor.place() == Cursor.Place.UNPARSED) {
            return endOfUnparsed();
        }
        if (token.kind() == Token.Kind.OUTPUT) {
            return markup(Form.OUTPUT, cursor.inner());
        }
        int nameStart = Strings.skipSpace(source.text(), cursor.inner(), cursor.offset());
        int nameEnd = nameStart + token.name().length();
        if (cursor.offset() <= nameEnd) {
            return tags(nameStart);
        }
        Form form = formOf(token.name());
        return form == Form.TEXT || form == Form.NOTHING ? List.of() : markup(form, nameEnd);
    }

    /** The grammar leaves the markup of an application's tag alone. Most take arguments. */
    private Form formOf(String tag) {
        Cursor.Block block = cursor.open().isEmpty() ? null : cursor.open().get(0);
        Form branch = block == null ? null : block.syntax().branches().get(tag);
        if (block != null && branch != null) {
            return vocabulary.ownTags().containsKey(block.opener().name()) ? Form.ARGUMENTS : branch;
        }
        TagSyntax syntax = vocabulary.dialect().tags().get(tag);
        return syntax == null ? Form.TEXT : vocabulary.ownTags().containsKey(tag) ? Form.ARGUMENTS : syntax.form();
    }

    private List<Completion> markup(Form form, int from) {
        String text = source.text();
        int start = Strings.skipSpace(text, from, cursor.offset());
        if (form == Form.JEKYLL_INCLUDE
                && text.substring(start, cursor.offset()).chars().noneMatch(Strings::isSpace)) {
            return templates(start, "", cursor.token().name().equals("include"));
        }
        Pieces pieces = new Pieces(text, start, cursor.offset());
        boolean named = form == Form.RENDER || form == Form.INCLUDE || form == Form.LAYOUT;
        if (named && pieces.size() == 0) {
            List<Completion> names = templates(pieces.typedFrom, pieces.inString ? "" : "'", form != Form.LAYOUT);
            // Except for 'render', the name can also be in a variable.
            if (!names.isEmpty() || pieces.inString || form == Form.RENDER) {
                return names;
            }
        }
        return merged(flow.atCursor(sight -> new Markup(this, sight, pieces).complete(form)));
    }

    /** What more of the ways have comes first, such as the variables that all the pages of a layout share. */
    private static List<Completion> merged(List<List<Completion>> ways) {
        Map<String, List<Completion>> byLabel = ways.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Completion::label, LinkedHashMap::new, Collectors.toList()));
        return byLabel.values().stream()
                .sorted(Comparator.comparingInt(same -> -same.size()))
                .map(same -> same.get(0))
                .toList();
    }

    private List<Completion> templates(int start, String quote, boolean partials) {
        Offers offers = new Offers(source.text(), start, cursor.offset());
        for (String name : templateNames.get()) {
            String written =
                    partials && name.startsWith(partialsFolder) ? name.substring(partialsFolder.length()) : name;
            offers.add(written, quote, Kind.TEMPLATE, "", Help.NONE);
        }
        return offers.toList();
    }

    /** What the open block waits for comes first. */
    private List<Completion> tags(int start) {
        Offers offers = new Offers(source.text(), start, cursor.offset());
        if (!cursor.open().isEmpty() && cursor.open().get(0).closable()) {
            Cursor.Block block = cursor.open().get(0);
            boolean own = vocabulary.ownTags().containsKey(block.opener().name());
            addEnd(block.opener(), offers);
            for (String branch : new TreeSet<>(block.syntax().branches().keySet())) {
                if (own || !block.branch().equals("else")) {
                    offers.add(branch, Kind.TAG, own ? Help.NONE : TagHelp.of(branch));
                }
            }
        }
        boolean inLoop = cursor.open().stream()
                .anyMatch(block -> LOOPS.contains(block.opener().name()));
        for (String name : vocabulary.tagNames()) {
            boolean misplaced = vocabulary.dialect().ownDelimiters().containsKey(name)
                    || (!inLoop && (name.equals("break") || name.equals("continue")))
                    || (cursor.place() == Cursor.Place.LINE && NEED_DELIMITERS.contains(name));
            if (!misplaced) {
                offers.add(name, Kind.TAG, vocabulary.helpOfTag(name));
            }
        }
        return offers.toList();
    }

    private void addEnd(Token opener, Offers offers) {
        String description = "Closes the '" + opener.name() + "' of line " + source.line(opener.start()) + ".";
        offers.add(
                "end" + opener.name(),
                Kind.TAG,
                new Help(description, vocabulary.helpOfTag(opener.name()).example(), ""));
    }

    /** In such a body only the end tag means anything. */
    private List<Completion> endOfUnparsed() {
        String text = source.text();
        int start = cursor.offset();
        while (start > cursor.inner() && Strings.isWord(text.charAt(start - 1))) {
            start--;
        }
        String before = text.substring(cursor.inner(), start);
        String opener = vocabulary.dialect().delimiters().tagStart();
        boolean atTag = text.startsWith(opener, cursor.token().start())
                ? before.stripTrailing().endsWith(opener)
                        || before.stripTrailing().endsWith(opener + "-")
                : before.substring(before.lastIndexOf('\n') + 1).isBlank();
        Offers offers = new Offers(text, start, cursor.offset());
        if (atTag) {
            addEnd(cursor.token(), offers);
        }
        return offers.toList();
    }
}
