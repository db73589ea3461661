package dev.liquid.options;

/** How printed values are escaped. Partials and layouts follow their page. */
public enum Escaping {
    /** Not at all, as in Shopify's Liquid. The default. */
    NONE,
    /**
     * By the page's name, without {@code .liquid}: XML for {@code .xml}, {@code .rss} and {@code .atom}, JSON for
     * {@code .json}, CSV for {@code .csv}, none for {@code .txt}, as inside {@code <script>} or {@code <style>} for
     * {@code .js} and {@code .css}, and HTML otherwise.
     */
    AUTO,
    /** For the place in the HTML where the value stands: text, attribute, URL, script or style. */
    HTML,
    /** For XML text, attributes and CDATA. */
    XML,
    /** As string content inside quotes, and as a JSON value outside them. */
    JSON,
    /** As one field that cannot start a formula. */
    CSV
}
