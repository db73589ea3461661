package dev.liquid.internal.render;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.text.Fault;
import java.util.function.Function;

/** Runs a partial, a layout, a block or a tag's body in a frame of its own. */
public final class Calls {
    /** Blocks and partials nest apart, so together they get this many times the limit before the Java stack is at risk. */
    private static final int STACK_FACTOR = 10;

    private Calls() {}

    /** As {@code render}: the partial sees only its variables and the globals, and a jump ends with it. */
    public static void isolated(Frame caller, Site site, Place place, Compiled partial, Variables variables) {
        Render render = caller.render;
        render.budget().checkDepth(caller.scopeDepth);
        Frame callee = new Frame(render, partial, null, caller.sandboxed || partial.untrusted());
        callee.isolated = true;
        callee.renderDepth = caller.renderDepth + 1;
        callee.scopeDepth = callee.renderDepth + 1;
        planBalanced(callee, site, partial.unit(), place);
        Render.Deferred callersJumps = render.deferred;
        render.deferred = null;
        try {
            if (enter(caller, site, callee, variables, Layouts::renderTemplate) != Signal.NEXT) {
                render.failures().warnOfStrayJump();
            }
        } finally {
            render.deferred = callersJumps;
        }
    }

    /** As {@code include}: the partial shares its caller's variables and loops. The caller has opened a scope for it. */
    public static Signal inOpenScope(Frame caller, Site site, Compiled partial, Variables variables) {
        Frame callee = child(caller, caller, partial, caller.scopeDepth);
        if (partial.hasLayout()) {
            callee.inheritance = null;
        }
        planBalanced(callee, site, partial.unit(), caller.place(site));
        return leaving(callee, enter(caller, site, callee, variables, Layouts::renderTemplate));
    }

    /** Runs the body of an application's tag. It is no call that a message should list. */
    public static Signal body(Frame caller, Site site, Unit body, Place place, Variables variables) {
        Frame callee = child(caller, caller, caller.template);
        plan(callee, body, place);
        return leaving(callee, enter(caller, site, callee, variables, body.nodes::render));
    }

    /** Returns a frame in which to evaluate an expression that was bound apart, with its caller's variables. */
    public static Frame forExpression(Frame caller, Compiled expression) {
        Frame callee = child(caller, caller, expression);
        callee.plan = caller.plan;
        return callee;
    }

    /** Returns where a unit ends if it starts in a place. */
    public static Place endOf(Unit unit, Place start) {
        try {
            return unit.plan(start).end;
        } catch (LiquidException refused) {
            throw new Failures.BrokenTemplate(refused);
        }
    }

    static Frame child(Frame caller, Frame parent, Compiled template) {
        caller.render.budget().checkDepth(caller.scopeDepth + 1);
        return child(caller, parent, template, caller.scopeDepth + 1);
    }

    private static Frame child(Frame caller, Frame parent, Compiled template, int scopeDepth) {
        Frame callee = new Frame(caller.render, template, parent, parent.sandboxed || template.untrusted());
        callee.isolated = parent.isolated;
        callee.renderDepth = caller.renderDepth;
        callee.scopeDepth = scopeDepth;
        callee.inheritance = caller.inheritance;
        callee.content = parent.content;
        return callee;
    }

    /** Plans a unit that has to end where it starts, because the caller's escapers count on that. */
    static void planBalanced(Frame callee, Site site, Unit unit, Place place) {
        plan(callee, unit, place);
        if (!callee.plan.balanced) {
            throw unbalanced("'" + callee.template.source().name() + "'", place, callee.plan.end);
        }
        callee.callSite = site;
    }

    /** The caller's plan knows nothing of a jump from another unit, which is harmless only in plain text. */
    static Signal leaving(Frame callee, Signal signal) {
        if (signal != Signal.NEXT && !callee.plan.start.isText()) {
            throw Fault.of("'break' and 'continue' cannot leave a partial or block in " + callee.plan.start.describe()
                    + ", or what follows could not be escaped.");
        }
        return signal;
    }

    public static Fault unbalanced(String what, Place start, Place end) {
        return Fault.of("What " + what + " prints starts in " + start.describe() + " but ends in " + end.describe()
                + ", so the outputs after it cannot be escaped. Close there what it opens.");
    }

    static void plan(Frame callee, Unit unit, Place place) {
        try {
            callee.plan = unit.plan(place, callee.render.budget());
        } catch (LiquidException refused) {
            throw new Failures.BrokenTemplate(refused);
        }
    }

    /** Runs an untrusted template for a trusted one, whose loops and output it cannot end with a jump. */
    private static Signal contained(Frame callee, Function<Frame, Signal> work) {
        Render render = callee.render;
        // The call was a step of the caller. Without one here, many short calls would never read the clock.
        render.budget().step();
        Render.Deferred callersJumps = render.deferred;
        render.deferred = null;
        try {
            if (work.apply(callee) != Signal.NEXT) {
                render.failures().warnOfStrayJump();
            }
            return Signal.NEXT;
        } finally {
            render.deferred = callersJumps;
        }
    }

    static Signal enter(Frame caller, Site site, Frame callee, Variables variables, Function<Frame, Signal> work) {
        Render render = caller.render;
        int stack = render.stack;
        render.budget().step();
        if (stack + site.depth()
                > (long) STACK_FACTOR * render.budget().limits().nesting()) {
            throw render.budget().tooDeep();
        }
        callee.caller = caller;
        render.stack = stack + site.depth() + 2;
        boolean sandbox = callee.sandboxed && render.enterSandbox();
        render.switchTo(callee);
        try {
            callee.setArguments(variables.names, variables.values);
            return sandbox ? contained(callee, work) : work.apply(callee);
        } finally {
            callee.release();
            if (sandbox) {
                render.leaveSandbox();
            }
            render.switchTo(caller);
            render.stack = stack;
        }
    }
}
