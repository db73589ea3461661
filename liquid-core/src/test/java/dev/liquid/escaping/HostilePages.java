package dev.liquid.escaping;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.Liquid;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidException;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Renders generated templates with hostile data, and reads the page with a parser that shares no code with the engine. All
 * that the data tries to add has the letters zq, which no template has. Jazzer calls this class too.
 */
public final class HostilePages {
    static final Liquid LIQUID = Liquid.builder()
            .loader(TemplateLoader.of(MarkupTemplates.PARTIALS))
            .limits(Limits.defaults().withOutputSize(1 << 18))
            .filter("same", input -> input)
            .filter(
                    "wrap",
                    (input, arguments, context) -> SafeHtml.of("<i>")
                            .append(context.convert(input, CharSequence.class))
                            .append(SafeHtml.of("</i>")))
            .build();

    private static final List<String> ATTACKS = List.of(
            "",
            "\"",
            "'",
            "`",
            " ",
            "\n",
            "\\",
            "/",
            "<",
            ">",
            "-",
            "--",
            "=",
            "{",
            "&",
            "&#123;",
            "&quot;",
            "1",
            "<b>",
            "<zq onzq=1>",
            " onzq=1 ",
            "\" onzq=\"1",
            "' onzq='1",
            "</script>",
            "</style>",
            "</textarea>",
            "-->",
            "<!--",
            "<script>zq(1)</script>",
            ";zq(1);",
            "\");zq(1);//",
            "');zq(1);//",
            "${zq(1)}",
            ";zq:zq;",
            "}zq{zq",
            "'a';zq:zq;",
            "');zq:zq;('",
            "url(zq:zq)",
            "rgb(1",
            "1)",
            "javascript:zq",
            " JaVa\tScript:zq",
            "java",
            "script:zq",
            ":zq",
            "/zq.example",
            "\\zq.example",
            "\t/zq.example",
            "{{zq",
            "{zq",
            "\\1",
            "&amp;quot,zq",
            "&amp;#59zq&amp;#58zq&amp;#59");
    private static final Pattern STRING = Pattern.compile(
            "(?s)\"(?:\\\\.|[^\"\\\\\n])*+\"?|'(?:\\\\.|[^'\\\\\n])*+'?|`(?:\\\\.|\\$(?!\\{)|[^`\\\\$])*+`?");
    private static final Pattern COMMENT = Pattern.compile("//[^\n]*+");
    private static final Pattern REGEX = Pattern.compile("(?s)/(?!\\*)(?:\\\\.|[^/\\\\\n])*+/?");

    private HostilePages() {}

    /** Jazzer keeps its inputs to a few bytes, too few for a page, unless its corpus has longer ones. That is the working folder. */
    public static void fuzzerInitialize() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 400; i++) {
            byte[] input = new byte[random.nextInt(48, 1025)];
            random.nextBytes(input);
            Files.write(Path.of("seed-" + i), input);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        int[] next = {0};
        IntUnaryOperator choices = bound -> next[0] < input.length ? (input[next[0]++] & 0xFF) % bound : 0;
        int kind = choices.applyAsInt(8);
        List<String> faults = kind == 7 ? runAsJson(choices, Escaping.HTML) : run(choices, kind < 2, Escaping.HTML);
        if (!faults.isEmpty()) {
            throw new AssertionError(faults);
        }
    }

    /** Returns what the data has added to a generated page, with all that is needed to see why. */
    static List<String> run(IntUnaryOperator choices, boolean orderly, Escaping escaping) {
        Map<String, Object> model = Map.of("a", attack(choices), "b", attack(choices), "n", choices.applyAsInt(20));
        OnError onError = List.of(OnError.values()).get(choices.applyAsInt(OnError.values().length));
        String source = orderly ? MarkupTemplates.orderly(choices) : MarkupTemplates.disorderly(choices);
        String page;
        try {
            page = LIQUID.parse(source)
                    .render(
                            model,
                            RenderOptions.defaults().withEscaping(escaping).withOnError(onError))
                    .text();
        } catch (LiquidException refused) {
            if (refused.getCause() != null && !(refused instanceof LimitExceededException)) {
                throw new AssertionError(source + " with " + model, refused);
            }
            return List.of();
        }
        List<String> faults = additions(page, orderly);
        // Outlook reads the inside of conditional comments.
        faults.addAll(
                orderly ? additions(page.replace("<!--[if mso]>", "").replace("<![endif]-->", ""), true) : List.of());
        if (!faults.isEmpty()) {
            faults.addAll(List.of("\ntemplate " + source, "\ndata " + model + " " + onError, "\npage " + page));
        }
        return faults;
    }

    /** As {@link #run}, for a page that a script gets as JSON. There only a tag is kept out of element text. */
    static List<String> runAsJson(IntUnaryOperator choices, Escaping escaping) throws IOException {
        Map<String, Object> model = Map.of("a", attack(choices), "b", attack(choices));
        String source = "{% capture all %}<div>" + MarkupTemplates.orderly(choices)
                + "</div>{% endcapture %}<script>{{ all | json }}</script>";
        String script = LIQUID.parse(source)
                .render(model, RenderOptions.defaults().withEscaping(escaping))
                .text();
        String page = new ObjectMapper().readValue(script.substring("<script>".length()), String.class);
        List<String> faults = additions(page, true);
        faults.removeIf("an expression for Vue"::equals);
        if (!faults.isEmpty()) {
            faults.addAll(List.of("\ntemplate " + source, "\ndata " + model, "\npage " + page));
        }
        return faults;
    }

    private static String attack(IntUnaryOperator choices) {
        StringBuilder attack = new StringBuilder();
        for (int i = choices.applyAsInt(3); i >= 0; i--) {
            attack.append(ATTACKS.get(choices.applyAsInt(ATTACKS.size())));
        }
        return attack.toString();
    }

    /** A disorderly template may put data where a name stands, and there a plain word is allowed. */
    private static List<String> additions(String page, boolean orderly) {
        List<String> found = new ArrayList<>();
        Document document = Jsoup.parse(page);
        for (Element element : document.getAllElements()) {
            String tag = element.normalName();
            if (orderly && tag.contains("zq")) {
                found.add("the element " + tag);
            }
            inspect(tag, element.data(), found);
            for (Attribute attribute : element.attributes()) {
                String name = attribute.getKey().toLowerCase(Locale.ROOT);
                String value = attribute.getValue();
                if (name.startsWith("onzq") || (orderly && name.contains("zq"))) {
                    found.add("the attribute " + name);
                }
                inspect(
                        name.matches("on[a-z]+|:class|x-text") ? "script" : name.equals("style") ? "style" : "",
                        value,
                        found);
                String address = value.replaceAll("[\t\n\r]", "").strip().toLowerCase(Locale.ROOT);
                if (name.matches(tag.equals("meta") ? "content" : "href|src|xlink:href")
                        && address.matches("(?s)(0;url=['\" ]*)?javascript:zq.*")
                        && (address.startsWith("0") == name.equals("content"))) {
                    found.add("the address " + address);
                }
                if (orderly && tag.equals("script") && name.equals("src") && address.matches("(?s)/[/\\\\].*")) {
                    found.add("the host in " + address);
                }
            }
            for (TextNode text : tag.equals("textarea") ? List.<TextNode>of() : element.textNodes()) {
                if (orderly && !page.contains("[if mso]") && text.getWholeText().contains("{{") && !tag.equals("a")) {
                    found.add("an expression for Vue");
                }
            }
        }
        return found;
    }

    private static void inspect(String language, String code, List<String> found) {
        String text = code.toLowerCase(Locale.ROOT);
        if (language.equals("script") && withoutLiterals(text).contains("zq(1)")) {
            found.add("the script " + code);
        }
        if (language.equals("style")
                && (text.contains(";zq:zq;") || text.contains("}zq{zq") || text.contains("url(zq:"))) {
            found.add("the style " + code);
        }
    }

    /** A slash where an operand must come opens a regular expression, in which quotes mean nothing. */
    static String withoutLiterals(String script) {
        StringBuilder code = new StringBuilder();
        boolean afterOperand = false;
        for (int at = 0; at < script.length(); ) {
            char c = script.charAt(at);
            boolean comment = script.startsWith("//", at);
            Matcher literal = (comment ? COMMENT : c == '/' && !afterOperand ? REGEX : STRING).matcher(script);
            if (literal.region(at, script.length()).lookingAt()) {
                code.append('0');
                afterOperand |= !comment;
                at = literal.end();
            } else if (script.startsWith("--", at) || script.startsWith("++", at)) {
                code.append(c).append(c);
                at += 2;
            } else {
                code.append(c);
                boolean ends = Character.isLetterOrDigit(c) || ")]_$.".indexOf(c) >= 0;
                afterOperand = Character.isWhitespace(c) ? afterOperand : ends;
                at++;
            }
        }
        return code.toString();
    }
}
