package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.syntax.Item;

/** {@code {% raw %}…{% endraw %}} prints its body as it is written. */
final class Raw {
    static final TagDefinition TAG = new TagDefinition(TagShape.of(TagShape.Content.VERBATIM, Form.NOTHING), Raw::bind);

    private Raw() {}

    private static void bind(Item.TagUse tag, Binder binder, Nodes.Builder body) {
        String text = tag.head().bodySource(binder.source());
        body.text(text);
        if (!text.isEmpty()) {
            body.notBlank();
        }
    }
}
