package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.filters.FilterTable;
import dev.liquid.internal.filters.Items;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Jekyll's URL filters. Their results are plain text, so auto-escaping still checks the scheme. */
final class JekyllUrlFilters {
    private JekyllUrlFilters() {}

    static void addTo(FilterTable table) {
        table.filter("relative_url", Takes.TEXT, Gives.TEXT)
                .help("Puts site.baseurl before a path.", "{{ 'about' | relative_url }}", "/about")
                .binds(arguments -> (input, frame) -> url(input, false, frame));
        table.filter("absolute_url", Takes.TEXT, Gives.TEXT)
                .help("Puts site.url and site.baseurl before a path.", "{{ 'about' | absolute_url }}", "/about")
                .binds(arguments -> (input, frame) -> url(input, true, frame));
        table.filter("strip_index", Takes.TEXT, Gives.TEXT)
                .help("Removes index.html from the end of an address.", "{{ '/a/index.html' | strip_index }}", "/a/")
                .is(JekyllUrlFilters::stripIndex);
        table.filter("uri_escape", Takes.TEXT, Gives.TEXT)
                .help("Encodes what no part of an address may hold.", "{{ '/a b?c' | uri_escape }}", "/a%20b?c")
                .is((input, values) ->
                        input == null ? null : Uris.escape(Printing.text(input, values), values.budget()));
    }

    private static @Nullable Object url(@Nullable Object input, boolean absolute, Frame frame) {
        if (input == null) {
            return null;
        }
        Values values = frame.values;
        String path = Printing.text(Objects.requireNonNullElse(member(input, "url", values), input), values);
        if (Uris.hasScheme(path)) {
            return path;
        }
        Object site = frame.find("site");
        String base = Printing.text(member(site, "baseurl", values), values);

        String relative = Uris.normalize(
                rooted(base.endsWith("/") ? base.substring(0, base.length() - 1) : base) + rooted(path),
                values.budget());
        String origin = absolute ? origin(site, values) : "";

        return origin.isEmpty() ? relative : Uris.normalize(origin + relative, values.budget());
    }

    /** Liqp reads {@code site.config.url}. */
    private static String origin(@Nullable Object site, Values values) {
        Object url = member(site, "url", values);
        return Printing.text(url != null ? url : member(member(site, "config", values), "url", values), values);
    }

    private static @Nullable Object member(@Nullable Object target, String name, Values values) {
        boolean hasMembers = target != Members.UNDEFINED && Members.hasProperties(target, values);
        return hasMembers ? Items.property(target, name, values) : null;
    }

    private static String rooted(String path) {
        return path.isEmpty() || path.startsWith("/") ? path : "/" + path;
    }

    private static @Nullable Object stripIndex(@Nullable Object input, Values values) {
        String url = Printing.text(input, values);
        if (url.endsWith("/index.html") || url.endsWith("/index.htm")) {
            return url.substring(0, url.lastIndexOf('/') + 1);
        }
        return url.isEmpty() ? null : url;
    }
}
