package dev.liquid.internal.runtime;

import dev.liquid.extensions.DateParser;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.escape.MarkedWriter;
import dev.liquid.internal.output.Links;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.types.MissingMembers;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Exports;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Values;
import dev.liquid.options.Limits;
import dev.liquid.options.RenderOptions;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One render as filters, drops and the application's code see it. */
final class RenderValues extends Values {
    private final Render render;
    private final Environment environment;
    private final RenderOptions options;
    private final EscapeContext language;
    private @Nullable Sandbox sandbox;

    RenderValues(Render render, Environment environment, RenderOptions options, EscapeContext language, Limits limits) {
        super(environment.shapes(), new Budget(limits), language.readsAuthorsText());
        this.render = render;
        this.environment = environment;
        this.options = options;
        this.language = language;
    }

    void showOnlyDrops(boolean onlyDrops) {
        restricted = onlyDrops;
    }

    /** Puts the untrusted limits in force, until {@link #leaveSandbox}. */
    void enterSandbox(Output out) {
        if (sandbox == null) {
            sandbox = new Sandbox(environment.untrustedLimits());
        }
        budget = sandbox.open(budget, out);
    }

    boolean isInSandbox() {
        return sandbox != null && sandbox.isOpen();
    }

    void leaveSandbox(Output out) {
        budget = Objects.requireNonNull(sandbox).close(out);
    }

    /** Stops the clock of every time limit that is in force, until {@link #resumeClocks}. */
    void pauseClocks() {
        budget.pause();
        if (sandbox != null) {
            sandbox.outerBudget().ifPresent(Budget::pause);
        }
    }

    void resumeClocks() {
        budget.resume();
        if (sandbox != null) {
            sandbox.outerBudget().ifPresent(Budget::resume);
        }
    }

    /** For the report of a finished render, which its budget must not refuse. */
    void liftLimits() {
        budget = new Budget(Limits.defaults()
                .withSteps(Long.MAX_VALUE)
                .withOutputSize(Long.MAX_VALUE)
                .withMemory(Long.MAX_VALUE));
    }

    @Override
    public void missMember(Object target, String name, @Nullable Supplier<String> path) {
        MissingMembers missing = environment.missingMembers();
        if (missing.isMistake(target, name, this)) {
            Supplier<String> detail =
                    () -> (path == null ? "" : " in '" + path.get() + "'") + ": " + missing.explain(target, name, this);
            if (environment.strictMembers()) {
                throw Fault.of("undefined member " + Strings.abbreviate(name), detail);
            }
            warn(() -> MissingMembers.LEAD + detail.get());
        }
    }

    @Override
    public Locale engineLocale() {
        return environment.locale();
    }

    @Override
    public boolean escapes() {
        return !language.equals(EscapeContext.NONE);
    }

    @Override
    public boolean escapesMarkup() {
        return language.isElementText();
    }

    @Override
    public boolean escapesHtml() {
        return language.equals(EscapeContext.HTML) || language.equals(EscapeContext.WEB_XML);
    }

    @Override
    public CharSequence finish(Marked text, boolean asHtml) {
        budget.work(text.weight());
        try (Output out = Output.open(null, budget.largestValue())) {
            out.links(new Links() {
                @Override
                public boolean allows(String scheme) {
                    return render.links.allows(scheme);
                }

                @Override
                public void refused(String scheme) {
                    warn(() -> RenderLinks.message(scheme));
                }
            });
            boolean whole = MarkedWriter.writeAlone(text, asHtml ? EscapeContext.HTML : language, out);
            return whole ? SafeHtml.of(out.text(), text.text()) : out.text();
        } catch (Output.Overflow tooLarge) {
            throw budget.tooLarge();
        }
    }

    @Override
    public Clock clock() {
        Clock clock = environment.clock().get();
        return options.zone().isPresent() ? clock.withZone(options.zone().get()) : clock;
    }

    @Override
    public List<DateParser> dateParsers() {
        return environment.dateParsers();
    }

    @Override
    public @Nullable Object variable(String name) {
        Object value = render.frame.find(name);
        return value == Members.UNDEFINED ? null : Exports.of(value, this);
    }

    @Override
    public Locale locale() {
        return options.locale().orElse(environment.locale());
    }

    @Override
    public ZoneId zone() {
        return options.zone().orElse(environment.clock().get().getZone());
    }

    @Override
    public <T> Optional<T> attribute(String name, Class<T> type) {
        return Optional.ofNullable(options.attributes().get(name))
                .filter(type::isInstance)
                .map(type::cast);
    }

    @Override
    public String templateName() {
        return render.frame.template.source().name();
    }

    @Override
    public boolean isUntrusted() {
        return render.frame.sandboxed || environment.allUntrusted();
    }
}
