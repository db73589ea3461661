package dev.liquid.internal.tags;

import dev.liquid.internal.bind.TagDefinition;
import java.util.HashMap;
import java.util.Map;

/** The tags of Shopify's Liquid, with {@code layout} and {@code block}. */
public final class StandardTags {
    private StandardTags() {}

    public static Map<String, TagDefinition> all() {
        Map<String, TagDefinition> tags = new HashMap<>();
        tags.put("#", Comment.INLINE);
        tags.put("assign", Assign.TAG);
        tags.put("block", BlockTag.TAG);
        tags.put("break", Jump.BREAK);
        tags.put("capture", Capture.TAG);
        tags.put("case", Case.TAG);
        tags.put("comment", Comment.BLOCK);
        tags.put("continue", Jump.CONTINUE);
        tags.put("cycle", Cycle.TAG);
        tags.put("decrement", Counter.DECREMENT);
        tags.put("doc", Comment.DOC);
        tags.put("echo", Echo.TAG);
        tags.put("for", For.TAG);
        tags.put("if", If.IF);
        tags.put("ifchanged", IfChanged.TAG);
        tags.put("include", Include.TAG);
        tags.put("increment", Counter.INCREMENT);
        tags.put("layout", Layout.TAG);
        tags.put("liquid", LiquidTag.TAG);
        tags.put("raw", Raw.TAG);
        tags.put("render", RenderTag.TAG);
        tags.put("tablerow", TableRow.TAG);
        tags.put("unless", If.UNLESS);
        return tags;
    }
}
