package dev.liquid.internal.resolve;

import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a template does with its variables, in the order of a render. */
public sealed interface Step {
    /** Visits some steps and all those inside them. */
    static void walk(List<Step> steps, Consumer<Step> visitor) {
        for (Step step : steps) {
            visitor.accept(step);
            if (step instanceof Choice choice) {
                choice.ways.forEach(way -> walk(way, visitor));
            } else if (step instanceof Repeat repeat) {
                walk(repeat.steps, visitor);
            }
        }
    }

    /** A tag begins. */
    record Reach(Statement.Markup tag) implements Step {}

    /**
     * A value is evaluated.
     *
     * @param tested whether it decides between ways
     * @param subject for a value of {@code when}, what it is compared with
     */
    record Read(Expression value, boolean tested, @Nullable Expression subject) implements Step {}

    /** Sets a variable for the rest of the page. */
    record Assign(Part.Name variable, Statement.Markup tag) implements Step {}

    /**
     * Ways of which each may run or not.
     *
     * @param exhaustive whether at least one runs
     */
    record Choice(List<List<Step>> ways, boolean exhaustive) implements Step {}

    /**
     * A body that may run any number of times, or never.
     *
     * @param locals what its tag gives it
     * @param scope all the locals that it sees
     */
    record Repeat(Statement.Markup tag, List<Local> locals, Scope scope, List<Step> steps) implements Step {}

    /**
     * A call of another template. A layout runs only after the rest of the page.
     *
     * @param nameParts what makes up the name; none for {@code layout none}
     * @param variable the variable that takes the value of {@code with} or {@code for}, or null if it follows a computed name
     * @param arguments each once, in the order in which they are evaluated
     * @param scope the locals around the tag, which an included template sees
     * @param locals the arguments of {@code include} as locals of the caller, since each sees those before it
     */
    record Call(
            Kind kind,
            Lookup lookup,
            List<Expression> nameParts,
            Part.@Nullable Option with,
            @Nullable String variable,
            List<Part.Argument> arguments,
            Scope scope,
            List<Local> locals)
            implements Step {
        public enum Kind {
            RENDER,
            INCLUDE,
            /** Its arguments are the entries of one variable, {@code include}. */
            JEKYLL_INCLUDE,
            LAYOUT
        }

        /** Returns the variable in which a partial gets its value if it has no alias: the last part of its name. */
        public static String variableOf(String templateName) {
            int end = templateName.length();
            while (end > 0 && templateName.charAt(end - 1) == '/') {
                end--;
            }
            return templateName.substring(templateName.lastIndexOf('/', end - 1) + 1, end);
        }

        /** Returns the name as it is written, or null if it is computed. */
        public @Nullable String writtenName() {
            return nameParts.size() == 1 ? nameParts.get(0).string() : null;
        }

        /** Returns the name to load when a page is rendered, or null if it is computed. */
        public @Nullable String templateName(String pageName) {
            String name = writtenName();
            return name != null && kind == Kind.JEKYLL_INCLUDE ? lookup.jekyllName(name, pageName) : name;
        }

        /** Whether it is a {@code render} that runs once for each item, with a {@code forloop}. */
        public boolean loops() {
            return kind == Kind.RENDER && with != null && with.word().equals("for");
        }

        public boolean hasArgument(String name) {
            return arguments.stream().anyMatch(argument -> name.equals(argument.name()));
        }

        /** Returns the variables that the other template has from this call, with the caller's locals that it sees. */
        public List<String> givenNames() {
            List<String> names = new ArrayList<>();
            if (kind == Kind.JEKYLL_INCLUDE) {
                names.add("include");
            } else {
                names.addAll(Part.Argument.named(arguments).keySet());
            }
            if (with != null && variable != null) {
                names.add(variable);
            }
            if (loops()) {
                names.add("forloop");
            }
            if (kind == Kind.INCLUDE || kind == Kind.JEKYLL_INCLUDE) {
                scope.locals().forEach(local -> names.add(local.name));
            }
            return names;
        }
    }
}
