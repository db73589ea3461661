package dev.liquid.spring.internal.mail;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/** Writes what a reader sees of an HTML page as text: paragraphs, lists and rows on lines, and links with their address. */
public final class PlainText implements NodeFilter {
    private static final Pattern BREAKS = Pattern.compile("[ \\p{Cc}\\u2028\\u2029]+");
    private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*:\\s*none");
    private static final Set<String> UNSEEN = Set.of("head", "title", "style", "script", "template", "svg");
    private static final Set<String> PARAGRAPHS =
            Set.of("p", "h1", "h2", "h3", "h4", "h5", "h6", "table", "ul", "ol", "dl", "blockquote", "pre", "hr");
    private static final Set<String> LINES = Set.of(
            "div",
            "tr",
            "li",
            "dt",
            "dd",
            "caption",
            "center",
            "address",
            "section",
            "article",
            "header",
            "footer",
            "main",
            "nav",
            "aside",
            "figure",
            "figcaption");
    private static final int DEEPEST_INDENT = 8;
    private static final int MOST_TAGS = 200_000;
    private static final int MOST_ELEMENTS_AND_ATTRIBUTES = 400_000;

    private final StringBuilder text = new StringBuilder();

    /** The next number of each open list, or a negative one for bullets. */
    private final Deque<Integer> lists = new ArrayDeque<>();

    private final Deque<Integer> linkStarts = new ArrayDeque<>();
    private int breaksDue;
    private boolean spaceDue;
    private String bulletDue = "";
    private int preformatted;

    private PlainText() {}

    /** Returns empty if the HTML has so many elements that parsing it could fill the heap. */
    public static Optional<String> of(String html) {
        if (html.chars().filter(c -> c == '<').count() > MOST_TAGS) {
            return Optional.empty();
        }
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(html, "")) {
            // The parser copies unclosed elements such as <b> into each later paragraph, so few tags can make many.
            long parts = 0;
            for (Iterator<Element> elements = parser.iterator(); elements.hasNext(); ) {
                parts += 1 + elements.next().attributesSize();
                if (parts > MOST_ELEMENTS_AND_ATTRIBUTES) {
                    return Optional.empty();
                }
            }
            PlainText writer = new PlainText();
            NodeTraversor.filter(writer, parser.document().body());
            return Optional.of(writer.text.isEmpty() ? "" : writer.text + "\n");
        }
    }

    /** Reads HTML as the inside of a {@code <title>}, where there are entities and no tags. */
    public static String decode(String html) {
        return Parser.unescapeEntities(html, true);
    }

    /** A line break in a subject could start another header. */
    public static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ").strip();
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words) {
            write(words.getWholeText());
        } else if (node instanceof Element element) {
            if (UNSEEN.contains(element.normalName())
                    || element.hasAttr("hidden")
                    || HIDDEN.matcher(element.attr("style")).find()) {
                return FilterResult.SKIP_ENTIRELY;
            }
            open(element);
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            switch (element.normalName()) {
                case "ul", "ol" -> lists.pop();
                case "li" -> bulletDue = "";
                case "pre" -> preformatted--;
                case "a" -> writeAddress(element.attr("href").strip(), linkStarts.pop());
                default -> {}
            }
            separate(element.normalName());
        }
        return FilterResult.CONTINUE;
    }

    private void open(Element element) {
        separate(element.normalName());
        switch (element.normalName()) {
            case "br" -> breaksDue = Math.min(2, breaksDue + 1);
            case "ul" -> lists.push(-1);
            case "ol" ->
                lists.push(element.attr("start").matches("\\d{1,6}") ? Integer.parseInt(element.attr("start")) : 1);
            case "li" -> bulletDue = nextBullet();
            case "pre" -> preformatted++;
            case "a" -> linkStarts.push(text.length());
            case "img" -> write(element.attr("alt"));
            default -> {}
        }
    }

    private void separate(String element) {
        if (PARAGRAPHS.contains(element) || LINES.contains(element)) {
            breaksDue = Math.max(breaksDue, PARAGRAPHS.contains(element) && lists.isEmpty() ? 2 : 1);
        }
        spaceDue |= element.equals("td") || element.equals("th");
    }

    private String nextBullet() {
        if (lists.isEmpty()) {
            return "- ";
        }
        int number = lists.pop();
        lists.push(number < 0 ? number : number + 1);
        return "  ".repeat(Math.min(lists.size() - 1, DEEPEST_INDENT)) + (number < 0 ? "- " : number + ". ");
    }

    private void writeAddress(String href, int start) {
        String address = href.replaceFirst("(?i)^(mailto|tel):", "");
        String label = text.substring(start).strip();
        if (!address.isEmpty() && !href.startsWith("#") && !href.startsWith("about:") && !label.equals(address)) {
            write(label.isEmpty() ? " " + address + " " : " (" + address + ")");
        }
    }

    private void write(String words) {
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            // E-mails use no-break spaces as spacers, which would leave lines that only look empty.
            if (preformatted == 0 && (c <= ' ' || c == '\u00A0')) {
                spaceDue = true;
                continue;
            }
            if (!text.isEmpty()) {
                text.append(breaksDue > 0 ? "\n".repeat(breaksDue) : spaceDue ? " " : "");
            }
            text.append(bulletDue).append(c);
            breaksDue = 0;
            spaceDue = false;
            bulletDue = "";
        }
    }
}
