package dev.liquid.internal.runtime;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Plan;
import dev.liquid.internal.text.Fault;
import org.jspecify.annotations.Nullable;

/** Runs a partial, a layout, a block or a tag's body in a frame of its own. */
public final class Calls {
    /** Blocks and partials nest apart, so together they get this many times the limit before the Java stack is at risk. */
    private static final int STACK_FACTOR = 10;

    private Calls() {}

    /** As {@code render}: the partial sees only its variables and the globals, and a jump ends with it. */
    public static void render(
            Frame caller, Location at, EscapeContext context, BoundTemplate partial, Variables variables) {
        caller.render.budget().checkDepth(caller.scopeDepth());
        Plan plan = balancedPlan(caller, partial, partial.fragment(), context);
        enter(caller, at, Frame.ofRender(caller, at, partial, plan), variables, partial.fragment().body, true);
    }

    /** As {@code include}: the partial shares its caller's variables and loops. The caller has opened a scope for it. */
    public static Signal include(Frame caller, Location at, BoundTemplate partial, Variables variables) {
        Plan plan = balancedPlan(caller, partial, partial.fragment(), caller.context(at));
        return leaving(
                plan,
                enter(
                        caller,
                        at,
                        Frame.ofInclude(caller, at, partial, plan),
                        variables,
                        partial.fragment().body,
                        false));
    }

    /** Runs {@code body} as the layout of a page. Only the outermost layout may end in another context than it began. */
    public static Signal layout(
            Frame page,
            Location at,
            BoundTemplate layout,
            @Nullable PageContent content,
            Variables variables,
            Body body) {
        checkDepth(page);
        Plan plan = page.endsPage
                ? plan(page, layout.fragment(), page.start())
                : balancedPlan(page, layout, layout.fragment(), page.start());
        return enter(page, at, Frame.ofLayout(page, at, layout, plan, content), variables, body, false);
    }

    /** Prints a block that the template of {@code owner} defines. */
    public static Signal block(Frame caller, Location at, EscapeContext context, Frame owner, Fragment block) {
        checkDepth(caller);
        Plan plan = balancedPlan(caller, owner.template, block, context);
        return leaving(
                plan, enter(caller, at, Frame.ofBlock(caller, at, owner, plan), Variables.NONE, block.body, false));
    }

    /** Runs the body of an application's tag. */
    public static Signal tagBody(Frame caller, Location at, EscapeContext context, Fragment body, Variables variables) {
        checkDepth(caller);
        Plan plan = plan(caller, body, context);
        return leaving(
                plan, enter(caller, at, Frame.inside(caller, caller.template, plan), variables, body.body, false));
    }

    /** Returns a frame in which to evaluate an expression that was bound apart, with its caller's variables. */
    public static Frame forExpression(Frame caller, BoundTemplate expression) {
        checkDepth(caller);
        return Frame.inside(caller, expression, caller.plan);
    }

    private static void checkDepth(Frame caller) {
        caller.render.budget().checkDepth(caller.scopeDepth() + 1);
    }

    /** Returns a fragment's plan. The time that it takes to make one counts as the template's. */
    public static Plan plan(Frame caller, Fragment fragment, EscapeContext start) {
        Plan plan = fragment.plans.known(start);
        if (plan == null) {
            try {
                plan = fragment.plans.startingAt(start);
            } catch (LiquidException refused) {
                throw new Failures.BrokenTemplate(refused);
            }
            caller.render.budget().checkClock();
        }
        return plan;
    }

    /** Plans a fragment that has to end where it starts, because the caller's escapers count on that. */
    private static Plan balancedPlan(Frame caller, BoundTemplate template, Fragment fragment, EscapeContext start) {
        Plan plan = plan(caller, fragment, start);
        if (!plan.balanced()) {
            throw unbalanced("'" + template.source().name() + "'", start, plan.end());
        }
        return plan;
    }

    public static Fault unbalanced(String what, EscapeContext start, EscapeContext end) {
        return Fault.of("What " + what + " prints starts in " + start.describe() + " but ends in " + end.describe()
                + ", so the outputs after it cannot be escaped. Close there what it opens.");
    }

    /** The caller's plan knows nothing of a jump out of another fragment, which is harmless only in plain text. */
    private static Signal leaving(Plan callee, Signal signal) {
        if (signal != Signal.NEXT && !callee.start().isText()) {
            throw Fault.of("'break' and 'continue' cannot leave a partial or block in "
                    + callee.start().describe() + ", or what follows could not be escaped.");
        }
        return signal;
    }

    private static Signal enter(
            Frame caller, Location at, Frame callee, Variables variables, Body body, boolean keepsJumps) {
        Render render = caller.render;
        int stack = render.stack;
        render.budget().step();
        if (stack + at.depth() > (long) STACK_FACTOR * render.budget().limits().nesting()) {
            throw render.budget().tooDeep();
        }
        render.stack = stack + at.depth() + 2;
        boolean opensSandbox = callee.sandboxed && !render.page.sandboxed && !render.values.isInSandbox();
        if (opensSandbox) {
            render.values.enterSandbox(render.out);
        }
        render.switchTo(callee);
        try {
            callee.setArguments(variables);
            if (opensSandbox) {
                // The call was a step of the caller's budget. Without a step of this one too, many short calls would
                // never read its clock.
                render.budget().step();
            }
            // An untrusted template must not end the loops or the output of its trusted caller.
            return keepsJumps || opensSandbox ? keepingJumpsInside(callee, body) : body.render(callee);
        } finally {
            callee.release();
            if (opensSandbox) {
                render.values.leaveSandbox(render.out);
            }
            render.switchTo(caller);
            render.stack = stack;
        }
    }

    private static Signal keepingJumpsInside(Frame callee, Body body) {
        Render render = callee.render;
        Render.Deferred callersJumps = render.deferred;
        render.deferred = null;
        try {
            if (body.render(callee) != Signal.NEXT) {
                render.failures().warnOfStrayJump();
            }
            return Signal.NEXT;
        } finally {
            render.deferred = callersJumps;
        }
    }
}
