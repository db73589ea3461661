package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.signature.CheckedFilters;
import dev.liquid.internal.signature.FilterUse;
import dev.liquid.internal.text.PercentEncoding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** {@code url}, {@code full_url} and {@code asset_url}. */
final class UrlFilters implements CheckedFilters {
    // Not {name}, because Shopify's Liquid ends an output at its first closing brace.
    private static final Pattern PATH_VARIABLE = Pattern.compile("(?<=/):(\\w+)");

    /** About what one name and value of a query take on the heap once they are parsed. */
    private static final long PAIR_BYTES = 200;

    private final Links links;
    private final Assets assets;

    UrlFilters(Links links, Assets assets) {
        this.links = links;
        this.assets = assets;
    }

    @LiquidFilter(
            description = "Makes a link to a page. Arguments fill its :names, and the rest become its query.",
            example = "{{ '/orders/:id' | url: id: 7 }}")
    public String url(
            CharSequence link, Optional<Object> query, @Keyword Map<String, Object> arguments, RenderContext context) {
        return links.resolve(expand(PlainText.of(link, context), query, arguments, context), false, context);
    }

    @LiquidFilter(
            description = "Makes a link as url does, with the site's address before it.",
            example = "{{ '/orders/:id' | full_url: id: 7 }}")
    public String fullUrl(
            CharSequence link, Optional<Object> query, @Keyword Map<String, Object> arguments, RenderContext context) {
        return links.resolve(expand(PlainText.of(link, context), query, arguments, context), true, context);
    }

    @LiquidFilter(description = "Makes a link to a static file.", example = "{{ '/css/shop.css' | asset_url }}")
    public String assetUrl(CharSequence asset, @Keyword("full") Optional<Boolean> full, RenderContext context) {
        String link = PlainText.of(asset, context);
        if (link.isEmpty() || Links.hasRoot(link)) {
            return PercentEncoding.LINK.encode(link);
        }
        Parts parts = Parts.of(link);
        String path = parts.path().startsWith("/") ? parts.path() : "/" + parts.path();
        if (path.contains("/../") || path.endsWith("/..")) {
            throw context.fail("The path of an asset cannot hold '..', but is '" + link + "'");
        }
        String served = PercentEncoding.LINK.encode(assets.servedAt(path) + parts.query() + parts.fragment());
        return links.resolve(served, full.orElse(false), context);
    }

    @Override
    public void check(FilterUse use) {
        String link = use.literalInput();
        if (link == null || use.name().equals("asset_url")) {
            return;
        }
        PATH_VARIABLE
                .matcher(Parts.of(link).path())
                .results()
                .map(variable -> variable.group(1))
                .filter(name -> !use.keywords().contains(name))
                .findFirst()
                .ifPresent(name -> use.report(
                        true,
                        "The link has :" + name + ", but '" + use.name() + "' is given no '" + name + ":'."
                                + (use.keywords().isEmpty()
                                        ? ""
                                        : " It is given " + String.join(", ", use.keywords()) + ".")));
    }

    private static String expand(
            String link, Optional<Object> query, Map<String, Object> named, RenderContext context) {
        String encoded = PercentEncoding.LINK.encode(link, context::checkSize);
        if (query.isEmpty() && named.isEmpty()) {
            return encoded;
        }
        Parts parts = Parts.of(encoded);
        // One argument can fill any number of path variables, and one name can have any number of values.
        SizeTally size = new SizeTally(context);
        Map<String, Object> arguments = new LinkedHashMap<>(named);
        String path = PATH_VARIABLE.matcher(parts.path()).replaceAll(variable -> {
            String name = variable.group(1);
            arguments.remove(name);
            return Matcher.quoteReplacement(
                    size.count(named.containsKey(name) ? segment(name, named.get(name), context) : variable.group()));
        });
        context.checkSize(PAIR_BYTES * StringUtils.countOccurrencesOf(parts.query(), "&"));
        Map<String, List<String>> values =
                Query.parse(parts.query().isEmpty() ? "" : parts.query().substring(1));
        SizeTally held = new SizeTally(context);
        if (query.isPresent()) {
            if (!(query.get() instanceof Map<?, ?> hash)) {
                throw context.fail("The arguments of a link need names, as in url: page: 2, or must be one hash");
            }
            hash.forEach((name, value) -> values.put(PlainText.of(name, context), texts(value, held, context)));
        }
        arguments.forEach((name, value) -> values.put(name, texts(value, held, context)));
        return path + Query.format(values, size) + parts.fragment();
    }

    private static String segment(String name, @Nullable Object value, RenderContext context) {
        String text = PlainText.of(value, context);
        // Browsers resolve these however they are encoded, so the link would lead somewhere else.
        if (text.isEmpty() || text.equals(".") || text.equals("..")) {
            throw context.fail(
                    "The path variable :" + name + " cannot be " + (text.isEmpty() ? "empty" : "'" + text + "'"));
        }
        return PercentEncoding.COMPONENT.encode(text);
    }

    private static List<String> texts(@Nullable Object value, SizeTally size, RenderContext context) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .filter(Objects::nonNull)
                    .map(item -> size.count(PlainText.of(item, context)))
                    .toList();
        }
        return value == null ? List.of() : List.of(size.count(PlainText.of(value, context)));
    }

    /** A link in three parts. The last two keep their {@code ?} and {@code #}. */
    private record Parts(String path, String query, String fragment) {
        static Parts of(String link) {
            int fragment = indexOrEnd(link, '#');
            int query = Math.min(indexOrEnd(link, '?'), fragment);
            return new Parts(link.substring(0, query), link.substring(query, fragment), link.substring(fragment));
        }

        private static int indexOrEnd(String text, char c) {
            int index = text.indexOf(c);
            return index < 0 ? text.length() : index;
        }
    }
}
