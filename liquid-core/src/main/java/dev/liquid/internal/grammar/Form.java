package dev.liquid.internal.grammar;

/** The shapes of markup that the grammar reads. */
public enum Form {
    /** Not parsed, and so ignored by built-in tags. */
    TEXT(""),
    NOTHING("{% NAME %}"),
    OUTPUT(""),

    CONDITION("{% NAME a == b %}"),
    ASSIGNMENT("{% assign name = value %}"),

    CAPTURE("{% capture name %}"),
    COUNTER("{% NAME name %}"),
    CASE("{% case value %}"),
    WHEN("{% when a, b %}"),
    CYCLE("{% cycle 'a', 'b' %}"),
    FOR("{% for item in list reversed limit: 2 offset: 1 %}"),
    TABLEROW("{% tablerow item in list cols: 3 limit: 2 offset: 1 %}"),
    INCLUDE("{% include 'name' with value, key: value %}"),
    RENDER("{% render 'name' with value as name, key: value %}"),
    JEKYLL_INCLUDE("{% NAME file.html key='text' key=variable %}"),
    LAYOUT("{% layout 'name', key: value %}"),
    BLOCK("{% block name %}"),
    ARGUMENTS("{% NAME value, key: value %}");

    private final String usage;

    Form(String usage) {
        this.usage = usage;
    }

    public String usage(String tagName) {
        return usage.isEmpty() ? "" : " The form is " + usage.replace("NAME", tagName) + ".";
    }
}
