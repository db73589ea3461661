package dev.liquid.internal.loading;

import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Footprint;
import dev.liquid.internal.text.Source;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A source that is compiled once, by the first thread that needs it. A broken one keeps its error in the same way. Every
 * cached template, of a loader or of a theme, is compiled here.
 */
final class LazyTemplate {
    /** A message with its position and excerpt. */
    private static final long PROBLEM_BYTES = 1024;

    /** Once it is compiled, the source of that template, so that an equal text is kept only once. */
    private volatile Source source;

    private final boolean untrusted;
    private final TemplateCompiler compiler;
    private final Runnable onGrowth;
    private volatile @Nullable BoundTemplate bound;
    private volatile @Nullable LiquidException error;
    private boolean unreadable;

    /** {@code onGrowth} runs whenever {@link #bytes()} has grown. */
    LazyTemplate(Source source, boolean untrusted, TemplateCompiler compiler, Runnable onGrowth) {
        this.source = source;
        this.untrusted = untrusted;
        this.compiler = compiler;
        this.onGrowth = onGrowth;
    }

    /** Returns a template that is there but is too large or badly encoded. */
    static LazyTemplate unreadable(String name, LiquidException error, TemplateCompiler compiler) {
        LazyTemplate template = new LazyTemplate(new Source(name, error.source(), 1), true, compiler, () -> {});
        template.error = error;
        template.unreadable = true;
        return template;
    }

    /** Returns the template, or throws a {@link LiquidException} if it is broken. */
    BoundTemplate get() {
        BoundTemplate template = bound;
        if (template != null) {
            return template;
        }
        compile();
        LiquidException broken = error;
        if (broken != null) {
            // Each caller gets a copy, because it may add suppressed exceptions, and wants its own stack trace.
            throw Fault.withCallers(broken, List.of());
        }
        return Objects.requireNonNull(bound);
    }

    private void compile() {
        synchronized (this) {
            if (bound != null || error != null) {
                return;
            }
            try {
                BoundTemplate template = compiler.compileOnce(source, untrusted);
                source = template.source();
                template.footprint().onGrowth(onGrowth);
                bound = template;
            } catch (LiquidException broken) {
                if (broken instanceof LimitExceededException limit && limit.limit() == Limit.NESTING) {
                    // The stack of this one thread may have run out, which says nothing about the template.
                    throw broken;
                }
                error = broken;
            }
        }
        onGrowth.run();
    }

    boolean isCompiled() {
        return bound != null || error != null;
    }

    boolean isBroken() {
        return error != null;
    }

    boolean hasSource(Source other, boolean otherIsUntrusted) {
        return !unreadable && untrusted == otherIsUntrusted && source.text().equals(other.text());
    }

    long bytes() {
        BoundTemplate template = bound;
        if (template != null) {
            return template.footprint().bytes();
        }
        int problems = error instanceof LiquidSyntaxException syntax
                ? syntax.problems().size()
                : 1;
        return Footprint.ofText(source.text()) + (error == null ? 0 : (problems + 4) * PROBLEM_BYTES);
    }
}
