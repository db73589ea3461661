package dev.liquid.internal.escape;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What HTML's tag and attribute names, in lower case, mean for escaping. */
final class Names {
    /** Stands for a name that can no longer become special. */
    static final String ORDINARY = "~";

    private static final Set<String> RAW_TEXT =
            Set.of("script", "style", "title", "textarea", "xmp", "iframe", "noembed", "noframes", "plaintext");
    private static final Set<String> IMAGE_TAGS = Set.of("img", "image", "source", "input", "link");
    private static final Set<String> OTHER_TAGS = Set.of("object", "animate", "set");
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
    private static final List<String> TAGS =
            Stream.of(RAW_TEXT, IMAGE_TAGS, OTHER_TAGS).flatMap(Set::stream).toList();
    private static final List<String> ATTRIBUTES = Stream.of(
                    URLS,
                    SCRIPT_PREFIXES,
                    CODE,
                    URLS.stream()
                            .filter(name -> name.startsWith("hx-"))
                            .map(name -> "data-" + name)
                            .toList(),
                    List.of("srcset", "imagesrcset", "poster", "background", "data", "to", "from", "values"))
            .flatMap(names -> names.stream())
            .toList();

    private Names() {}

    static boolean isRawText(String tag) {
        return RAW_TEXT.contains(tag);
    }

    static boolean isSpecialTag(String tag) {
        return RAW_TEXT.contains(tag) || IMAGE_TAGS.contains(tag) || OTHER_TAGS.contains(tag);
    }

    static boolean holdsCode(String attribute) {
        return isHandler(attribute) || CODE.contains(attribute);
    }

    static EmbeddedLanguage contentOf(String tag, String attribute) {
        if (isHandler(attribute)) {
            return EmbeddedLanguage.SCRIPT;
        }
        String name = attribute.startsWith("data-hx-") ? attribute.substring("data-".length()) : attribute;
        return switch (name) {
            case "style" -> EmbeddedLanguage.STYLE;
            case "x-data", "x-init", "x-effect" -> EmbeddedLanguage.SCRIPT;
            case "srcdoc" -> EmbeddedLanguage.DOCUMENT;
            case "srcset", "imagesrcset" -> EmbeddedLanguage.IMAGE_URLS;
            case "poster", "background" -> EmbeddedLanguage.IMAGE_URL;
            case "src", "href", "xlink:href" ->
                IMAGE_TAGS.contains(tag) ? EmbeddedLanguage.IMAGE_URL : EmbeddedLanguage.URL;
            case "data" -> tag.equals("object") ? EmbeddedLanguage.URL : EmbeddedLanguage.PLAIN;
            case "to", "from", "values" ->
                tag.equals("animate") || tag.equals("set") ? EmbeddedLanguage.UNKNOWN : EmbeddedLanguage.PLAIN;
            default -> URLS.contains(name) ? EmbeddedLanguage.URL : EmbeddedLanguage.PLAIN;
        };
    }

    /** Whether a name that ends in {@code piece} could be that of a raw-text element. */
    static boolean mayCompleteTag(String piece) {
        return !piece.isEmpty() && RAW_TEXT.stream().anyMatch(tag -> tag.endsWith(piece));
    }

    /** Whether an unknown beginning and {@code piece} could name an attribute that holds code. */
    static boolean mayCompleteAttribute(String piece) {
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
        if (isHandler(name)) {
            return "on";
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

    private static boolean isHandler(String attribute) {
        for (String prefix : SCRIPT_PREFIXES) {
            if (attribute.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
