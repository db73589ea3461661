package dev.liquid.internal.inspect;

import dev.liquid.internal.inspect.Finding.Severity;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Spelling;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import java.util.List;
import java.util.Set;

/**
 * A read of a variable that nothing declares or assigns. In a page with a model that is an error. But a partial or layout
 * serves other pages too, which may give it more, so there it takes a sign that the name cannot be an optional input.
 */
record UnknownVariable(Run run, String name, List<Part.Key> keys, Surroundings inSight) {
    static void report(Run run, String name, List<Part.Key> keys) {
        if (run.inspector.hasModel() || run.doc().declaresInputs()) {
            UnknownVariable read = new UnknownVariable(run, name, keys, run.variables.at(run.scope));
            run.report(
                    keys.get(0).at(),
                    name.length(),
                    run.body.caller() == null
                            ? null
                            : new Finding.Check(run.source, keys.get(0).at(), true),
                    read::severity,
                    read::message);
        }
    }

    private Severity severity() {
        Usage usage = run.inspector.usage;
        if (usage.mayBeSetByTag(name)) {
            return Severity.NONE;
        }
        if (!run.inspector.hasModel()) {
            // A render may bring any global. A declared input that is never read shows what was meant.
            String meant = Suggestions.misspelled(name, run.doc().parameters().keySet());
            return meant == null
                    ? Severity.NONE
                    : usage.isReadIn(run.source, meant) ? Severity.WARNING : Severity.ERROR;
        }
        if (run.body.caller() == null || run.doc().declaresInputs() || Suggestions.misspelled(name, known()) != null) {
            return Severity.ERROR;
        }
        if (usage.isTested(run.source, name)) {
            return isLeftInPage() ? Severity.WARNING : Severity.NONE;
        }
        return !run.body.isolated() || keys.size() > 1 || isLeftInPage() ? Severity.ERROR : Severity.WARNING;
    }

    private Set<String> known() {
        return inSight.names(run.view.isRestricted());
    }

    private boolean isLeftInPage() {
        return run.body.isolated() && run.inspector.page.find(name, run.view.isRestricted()) != null;
    }

    private String message() {
        String shown = Strings.abbreviate(name);
        String path = keys.size() > 1 ? " in '" + Strings.abbreviate(Spelling.of(keys)) + "'" : "";
        if (name.equals("block") && run.body.role() == Body.Role.BLOCK && keys.size() > 1) {
            return "Unknown member" + path + ": a block has only 'block.super'.";
        }
        String advice = isLeftInPage()
                ? " The page has it, but 'render' passes on only its arguments: add '" + shown + ": " + shown + "'."
                : Suggestions.didYouMean(name, known()) + run.inspector.whyModelHides(name, run);
        return "Unknown variable '" + shown + "'" + path + "." + advice + run.reachedFrom();
    }
}
