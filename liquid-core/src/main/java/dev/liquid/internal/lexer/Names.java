package dev.liquid.internal.lexer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** What HTML's tag and attribute names, in lower case, mean for escaping. */
public final class Names {
    /** Stands for a name that can no longer become special. */
    static final String ORDINARY = "~";

    /** Stands for a binding whose argument has begun, such as {@code x-bind:data-}. */
    public static final String BINDING_ARGUMENT = "x-bind:";

    /** Stands for a {@code meta} that has an {@code http-equiv}. */
    public static final String HEADER_META = "meta http-equiv";

    private static final Set<String> RAW_TEXT =
            Set.of("script", "style", "title", "textarea", "xmp", "iframe", "noembed", "noframes", "plaintext");
    private static final Set<String> IMAGE_TAGS = Set.of("img", "image", "source", "input", "link");
    private static final Set<String> OTHER_TAGS = Set.of("object", "animate", "set", "meta");
    private static final Set<String> URLS = Set.of(
            "href",
            "xlink:href",
            "src",
            "action",
            "formaction",
            "cite",
            "longdesc",
            "manifest",
            "ping",
            "codebase",
            "usemap",
            "xml:base",
            "hx-get",
            "hx-post",
            "hx-put",
            "hx-patch",
            "hx-delete",
            "hx-push-url",
            "hx-replace-url");
    private static final List<String> SCRIPT_PREFIXES = List.of("on", "hx-on", "data-hx-on", "x-on", "v-on", "@");
    private static final List<String> CODE = List.of("style", "srcdoc", "x-data", "x-init", "x-effect");

    /** Vue and Alpine evaluate every directive, also those of plugins, and their short forms for bindings and slots. */
    private static final List<String> BINDING_PREFIXES = List.of(":", ".", "#", "v-", "x-");

    /** Alpine's directives that take a name or classes, and other attributes that only look like one. */
    private static final List<String> NO_BINDINGS =
            List.of("x-ref", "x-transition", "x-teleport", "x-placement", "x-webkit-", "x-moz-", "x-ms-", "x-apple-");

    private static final Set<String> HTMX_JSON = Set.of("hx-vals", "hx-vars", "hx-headers", "hx-request");
    private static final List<String> OTHER_ATTRIBUTES = List.of(
            "hx-trigger",
            "srcset",
            "imagesrcset",
            "poster",
            "background",
            "data",
            "to",
            "from",
            "values",
            "content",
            "http-equiv");
    private static final List<String> TAGS = spellings(List.of(RAW_TEXT, IMAGE_TAGS, OTHER_TAGS, ForeignContent.ROOTS));
    private static final List<String> ATTRIBUTES =
            spellings(List.of(URLS, SCRIPT_PREFIXES, CODE, HTMX_JSON, OTHER_ATTRIBUTES));

    private Names() {}

    private static List<String> spellings(List<Collection<String>> groups) {
        List<String> all = new ArrayList<>();
        for (Collection<String> group : groups) {
            for (String name : group) {
                all.add(name);
                if (name.startsWith("hx-")) {
                    all.add("data-" + name);
                }
            }
        }
        return List.copyOf(all);
    }

    public static boolean isRawText(String tag) {
        return RAW_TEXT.contains(tag);
    }

    public static boolean isSpecialTag(String tag) {
        return RAW_TEXT.contains(tag) || IMAGE_TAGS.contains(tag) || OTHER_TAGS.contains(tag);
    }

    public static boolean holdsCode(String attribute) {
        return CODE.contains(attribute) || contentOf("", attribute).isScript();
    }

    static EmbeddedLanguage contentOf(String tag, String attribute) {
        if (startsWithAny(attribute, SCRIPT_PREFIXES)) {
            return EmbeddedLanguage.SCRIPT;
        }
        String name = attribute.startsWith("data-hx-") ? attribute.substring("data-".length()) : attribute;
        return switch (name) {
            case "style" -> EmbeddedLanguage.STYLE;
            case "x-data", "x-init", "x-effect", "x-html", "v-html" -> EmbeddedLanguage.SCRIPT;
            case "hx-trigger" -> EmbeddedLanguage.TRIGGER;
            case "srcdoc" -> EmbeddedLanguage.DOCUMENT;
            case "srcset", "imagesrcset" -> EmbeddedLanguage.IMAGE_URLS;
            case "poster", "background" -> EmbeddedLanguage.IMAGE_URL;
            case "src", "href", "xlink:href" ->
                IMAGE_TAGS.contains(tag) ? EmbeddedLanguage.IMAGE_URL : EmbeddedLanguage.URL;
            case "data" -> tag.equals("object") ? EmbeddedLanguage.URL : EmbeddedLanguage.PLAIN;
            case "content" -> tag.startsWith("meta") ? EmbeddedLanguage.REFRESH : EmbeddedLanguage.PLAIN;
            case "to", "from", "values" ->
                tag.equals("animate") || tag.equals("set") ? EmbeddedLanguage.UNKNOWN : EmbeddedLanguage.PLAIN;
            default ->
                URLS.contains(name)
                        ? EmbeddedLanguage.URL
                        : isBinding(name) ? EmbeddedLanguage.BINDING : EmbeddedLanguage.PLAIN;
        };
    }

    private static boolean isBinding(String name) {
        return HTMX_JSON.contains(name)
                || (startsWithAny(name, BINDING_PREFIXES)
                        && !startsWithAny(name, NO_BINDINGS)
                        && !name.equals("x-mask"));
    }

    /** Whether a name that ends in {@code piece} could be that of a raw-text element. */
    public static boolean mayCompleteTag(String piece) {
        return !piece.isEmpty() && RAW_TEXT.stream().anyMatch(tag -> tag.endsWith(piece));
    }

    /** Whether an unknown beginning and {@code piece} could name a handler, a style or a document. */
    public static boolean mayCompleteAttribute(String piece) {
        for (String prefix : SCRIPT_PREFIXES) {
            for (int i = 1; i < prefix.length(); i++) {
                if (piece.startsWith(prefix.substring(i))) {
                    return true;
                }
            }
        }
        return !piece.isEmpty() && CODE.stream().anyMatch(name -> name.endsWith(piece));
    }

    /** Reduces an unfinished tag name to one of finitely many that behave alike. */
    static String canonicalTag(String name, boolean dynamic) {
        return canonical(TAGS, name, dynamic);
    }

    static String canonicalAttribute(String name, boolean dynamic) {
        EmbeddedLanguage content = contentOf("", name);
        if (content == EmbeddedLanguage.SCRIPT) {
            return "on";
        }
        if (content == EmbeddedLanguage.BINDING) {
            return name.indexOf(':') > 0 ? BINDING_ARGUMENT : ":";
        }
        String canonical = canonical(ATTRIBUTES, name, dynamic);
        return dynamic && canonical.equals(ORDINARY) && mayCompleteAttribute(name) ? "n" : canonical;
    }

    private static String canonical(List<String> special, String name, boolean dynamic) {
        for (String candidate : special) {
            if (dynamic ? candidate.contains(name) : candidate.startsWith(name)) {
                return name;
            }
        }
        return ORDINARY;
    }

    private static boolean startsWithAny(String name, List<String> prefixes) {
        for (int i = 0; i < prefixes.size(); i++) {
            if (name.startsWith(prefixes.get(i))) {
                return true;
            }
        }
        return false;
    }
}
