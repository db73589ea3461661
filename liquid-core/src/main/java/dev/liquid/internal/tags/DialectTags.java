package dev.liquid.internal.tags;

import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import java.util.HashMap;
import java.util.Map;

/** The tags that Jekyll and Liqp add to Shopify's, or replace. */
public final class DialectTags {
    private DialectTags() {}

    public static Map<String, TagDefinition> jekyll() {
        return Map.of("include", JekyllInclude.INCLUDE, "include_relative", JekyllInclude.RELATIVE);
    }

    /** Liqp reads a condition wherever it reads a value, and lets parentheses group it. */
    public static Map<String, TagDefinition> liqp() {
        return Map.of(
                "include_relative", JekyllInclude.RELATIVE,
                "assign", reading(Form.COMPARING_ASSIGNMENT, Assign.TAG),
                "if", reading(Form.GROUPING_CONDITION, If.IF),
                "unless", reading(Form.GROUPING_CONDITION, If.UNLESS));
    }

    private static TagDefinition reading(Form form, TagDefinition tag) {
        TagShape old = tag.shape();
        Map<String, Form> branches = new HashMap<>(old.branches());
        branches.replaceAll((name, own) -> own == old.form() ? form : own);
        return new TagDefinition(new TagShape(old.content(), form, Map.copyOf(branches), old.silent()), tag.binding());
    }
}
