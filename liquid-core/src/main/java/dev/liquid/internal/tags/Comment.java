package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.util.Arrays;
import java.util.regex.Pattern;

/** {@code {% comment %}…{% endcomment %}}, {@code {% # note %}} and {@code {% doc %}…{% enddoc %}} print nothing. */
final class Comment {
    static final TagDefinition BLOCK =
            new TagDefinition(TagShape.of(TagShape.Content.COMMENT, Form.TEXT).silently(), (tag, binder, body) -> {});
    static final TagDefinition INLINE =
            new TagDefinition(TagShape.simple(Form.TEXT).silently(), Comment::inline);
    static final TagDefinition DOC = new TagDefinition(
            TagShape.of(TagShape.Content.VERBATIM, Form.NOTHING).silently(), Comment::doc);

    private static final Pattern NESTED_DOC = Pattern.compile("\\{%-?\\s*+doc(?!\\w)");

    private Comment() {}

    private static void inline(Item.TagUse tag, Binder binder, Nodes.Builder body) {
        if (Arrays.stream(tag.head().markup(binder.source()).split("\n", -1))
                .skip(1)
                .map(Strings::strip)
                .anyMatch(line -> !line.isEmpty() && !line.startsWith("#"))) {
            throw Fault.of("Each line of an inline comment must start with '#'.");
        }
    }

    private static void doc(Item.TagUse tag, Binder binder, Nodes.Builder body) {
        String text = tag.head().bodySource(binder.source());
        if (NESTED_DOC.matcher(text).find()) {
            throw Fault.of("A 'doc' block cannot hold another.");
        }
        if (!text.isEmpty()) {
            body.notBlank();
        }
    }
}
