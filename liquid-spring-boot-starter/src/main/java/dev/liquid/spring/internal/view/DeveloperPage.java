package dev.liquid.spring.internal.view;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Problem;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Shows a failure to a developer. It has an engine of its own, which the application's settings cannot break. */
final class DeveloperPage {
    private static final int LINES_AROUND = 6;
    private static final Template PAGE = Liquid.builder()
            .escaping(Escaping.HTML)
            .loader(TemplateLoader.classpath(
                    "dev/liquid/spring", ".liquid", StandardCharsets.UTF_8, DeveloperPage.class.getClassLoader()))
            .build()
            .template("developer-page");

    private DeveloperPage() {}

    static String of(ViewName view, LiquidException failure) {
        List<Problem> problems =
                failure instanceof LiquidSyntaxException syntax ? syntax.problems() : List.of(failure.problem());
        List<String> source = failure.source().lines().toList();
        return PAGE.render(Map.of(
                "view", view.toString(),
                "problems",
                        problems.stream()
                                .map(problem -> describe(problem, source))
                                .toList(),
                "callers", failure.callers().stream().map(Object::toString).toList(),
                "trace", traceOfCause(failure)));
    }

    /** Shows the members that a render has found missing, each in the source of its own template. */
    static String ofMissingMembers(ViewName view, List<Problem> missing, Liquid liquid) {
        List<Map<String, Object>> problems = new ArrayList<>();
        for (Problem problem : missing) {
            String source = liquid.findTemplate(problem.position().template())
                    .map(Template::source)
                    .orElse("");
            problems.add(describe(problem, source.lines().toList()));
        }
        return PAGE.render(Map.of(
                "view", view.toString(), "problems", problems, "callers", List.of(), "trace", "", "rendered", true));
    }

    private static Map<String, Object> describe(Problem problem, List<String> source) {
        int faulty = problem.position().line();
        List<Map<String, Object>> lines = new ArrayList<>();
        int last = faulty == 0 ? 0 : Math.min(source.size(), faulty + LINES_AROUND);
        for (int number = Math.max(1, faulty - LINES_AROUND); number <= last; number++) {
            String text = source.get(number - 1);
            lines.add(Map.of("number", number, "text", text, "caret", number == faulty ? caret(problem, text) : ""));
        }
        return Map.of(
                "message", problem.message(), "position", problem.position().toString(), "lines", lines);
    }

    private static String caret(Problem problem, String line) {
        StringBuilder caret = new StringBuilder();
        // Tabs stay tabs, so that the caret lines up.
        line.codePoints()
                .limit(Math.max(0, problem.position().column() - 1))
                .forEach(c -> caret.append(c == '\t' ? '\t' : ' '));
        int rest = line.codePointCount(0, line.length()) - caret.length();
        return caret + "^".repeat(Math.max(1, Math.min(problem.length(), rest)));
    }

    private static String traceOfCause(LiquidException failure) {
        StringWriter trace = new StringWriter();
        Throwable cause = failure.getCause();
        if (cause != null) {
            cause.printStackTrace(new PrintWriter(trace));
        }
        return trace.toString();
    }
}
