package dev.liquid.internal.tags;

import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.layout.LayoutReads;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;

/** {@code {% echo value | filter %}} is an output in the form of a tag, for use inside {@code liquid}. */
final class Echo {
    static final TagDefinition TAG = TagDefinition.of(
            TagShape.simple(Form.OUTPUT),
            (tag, binder) -> LayoutReads.print(
                    binder.location(tag), binder.expressions().output(tag.head().terms())));

    private Echo() {}
}
