package dev.liquid.spring.internal.view;

import dev.liquid.spring.internal.templates.TemplateNames;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.PatternMatchUtils;

/** A view name, which is {@code template} or {@code template :: block}. */
public record ViewName(String template, @Nullable String block) {
    public static ViewName parse(String viewName) {
        String relative = viewName.startsWith("/") ? viewName.substring(1) : viewName;
        int separator = relative.indexOf("::");
        return separator < 0
                ? new ViewName(relative, null)
                : new ViewName(
                        relative.substring(0, separator).strip(),
                        relative.substring(separator + 2).strip());
    }

    /** Spring does not guard view names, and they can come from the URL. */
    public boolean isSafe() {
        return TemplateNames.isSafe(template);
    }

    /** No patterns match every name. */
    public boolean matches(List<String> patterns) {
        return patterns.isEmpty()
                || patterns.stream().anyMatch(pattern -> PatternMatchUtils.simpleMatch(pattern, template));
    }

    @Override
    public String toString() {
        return block == null ? template : template + " :: " + block;
    }
}
