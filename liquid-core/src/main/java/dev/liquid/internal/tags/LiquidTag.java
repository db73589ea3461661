package dev.liquid.internal.tags;

import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;

/** {@code {% liquid … %}} holds one tag a line, without delimiters. They join the body around it. */
final class LiquidTag {
    static final TagDefinition TAG = new TagDefinition(
            TagShape.of(TagShape.Content.LINES, Form.TEXT).silently(),
            (tag, binder, body) -> binder.bindInto(body, tag.head().body()));

    private LiquidTag() {}
}
