package dev.liquid.cli;

import dev.liquid.Liquid;
import dev.liquid.extensions.Body;
import dev.liquid.extensions.Tag;
import dev.liquid.options.Escaping;
import dev.liquid.options.Flavor;
import dev.liquid.options.Syntax;
import dev.liquid.options.Whitespace;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that every command has. */
final class EngineOptions {
    // A test of the starter holds these to what it adds.
    private static final List<String> SPRING_FILTERS = List.of(
            "t",
            "money",
            "number",
            "local_date",
            "local_time",
            "date_add",
            "date_subtract",
            "from_epoch_millis",
            "url",
            "full_url",
            "asset_url",
            "to_json");
    private static final List<String> SPRING_TAGS = List.of("field", "field_errors");
    private static final List<String> SPRING_BLOCKS = List.of("form");

    @Option(names = "--flavor", paramLabel = "NAME", description = "shopify (default), jekyll or liqp.")
    Flavor flavor = Flavor.SHOPIFY;

    @Option(names = "--syntax", paramLabel = "MODE", description = "strict (default), lax or strict2.")
    Syntax syntax = Syntax.STRICT;

    @Option(names = "--escaping", paramLabel = "MODE", description = "none (default), auto, html, xml, json or csv.")
    Escaping escaping = Escaping.NONE;

    @Option(
            names = "--whitespace",
            paramLabel = "MODE",
            description = "keep (default), drop_silent_lines or trim_around_tags.")
    Whitespace whitespace = Whitespace.KEEP;

    @Option(names = "--strict-variables", description = "Make an undefined variable a fault of the render.")
    boolean strictVariables;

    @Option(
            names = "--strict-filters",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            description = "Make an unknown filter a fault (default).")
    boolean strictFilters;

    @Option(names = "--root", paramLabel = "DIR", description = "Look for partials here first, then beside the file.")
    @Nullable
    String root;

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            description = "The charset of input without a byte-order mark. Default: UTF-8.")
    Charset charset = StandardCharsets.UTF_8;

    @Option(names = "--spring", description = "Declare the filters and tags of the Spring Boot starter.")
    boolean spring;

    @Option(names = "--filter", split = ",", paramLabel = "NAME", description = "An application's own filters.")
    List<String> filters = new ArrayList<>();

    @Option(names = "--tag", split = ",", paramLabel = "NAME", description = "Own tags without a body.")
    List<String> tags = new ArrayList<>();

    @Option(names = "--block", split = ",", paramLabel = "NAME", description = "Own tags with a body.")
    List<String> blocks = new ArrayList<>();

    @Option(names = "--branch", split = ",", paramLabel = "NAME", description = "Branches of own tags, such as else.")
    List<String> branches = new ArrayList<>();

    @Option(names = "--verbatim", split = ",", paramLabel = "NAME", description = "Own tags whose body is not Liquid.")
    List<String> verbatimTags = new ArrayList<>();

    @Mixin
    FormatOptions formats = new FormatOptions();

    /** A declared filter passes its input on, a declared block prints its first body, and other tags print nothing. */
    Liquid.Builder builder() {
        Liquid.Builder builder = Liquid.builder()
                .flavor(flavor)
                .syntax(syntax)
                .escaping(escaping)
                .whitespace(whitespace)
                .strictVariables(strictVariables)
                .strictFilters(strictFilters);
        if (spring) {
            declare(builder, SPRING_FILTERS, SPRING_TAGS, SPRING_BLOCKS, Set.of());
            builder.declareGlobal("request", Object.class);
        }
        try {
            declare(builder, filters, tags, blocks, Set.copyOf(branches));
            verbatimTags.forEach(name -> builder.tag(Tag.verbatim(name, tag -> context -> {})));
        } catch (IllegalArgumentException badName) {
            throw new WrongUse("liquid", String.valueOf(badName.getMessage()));
        }
        formats.addTo(builder);
        return builder;
    }

    private static void declare(
            Liquid.Builder builder,
            List<String> filters,
            List<String> tags,
            List<String> blocks,
            Set<String> branches) {
        filters.forEach(name -> builder.filter(name, (input, arguments, context) -> input));
        tags.forEach(name -> builder.tag(Tag.simple(name, tag -> context -> {})));
        blocks.forEach(name -> builder.tag(Tag.block(name, branches, tag -> {
            Body body = tag.body();
            return context -> context.render(body);
        })));
    }

    /** Returns the folders of a file's partials. {@code otherwise} stands in for {@code --root}. */
    List<Location> roots(Location file, Location otherwise) {
        Location first = root == null ? otherwise : new Location(root);
        if (root != null && !Files.isDirectory(first.path())) {
            throw new WrongUse(first.shown(), "There is no such folder.");
        }
        return first.path().equals(file.folder().path()) ? List.of(first) : List.of(first, file.folder());
    }
}
