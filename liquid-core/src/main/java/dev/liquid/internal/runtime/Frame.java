package dev.liquid.internal.runtime;

import dev.liquid.errors.Position;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Plan;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Weight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One running template, block or tag body, with a slot for each of its variables.
 *
 * <p>A page and a {@code render}ed partial are roots: assignments end up there. Any other frame has a parent, whose
 * variables it sees, and its slots only cache them. An untrusted template that the application's own one calls is both:
 * it sees its caller's variables but cannot change them.
 */
public final class Frame {
    private static final Object NIL = new Object();
    private static final String[] NO_NAMES = {};
    private static final Object[] NO_VALUES = {};

    public final Render render;
    public final Values values;
    public final Output out;
    public final BoundTemplate template;
    /** A local's slot holds its value. A variable's slot is null until it is read or assigned. */
    public final @Nullable Object[] slots;

    final @Nullable Frame parent;
    final Frame root;
    final boolean sandboxed;
    final Plan plan;
    private final Escaper[] escapers;
    final @Nullable Frame caller;

    /** Whether it runs inside a {@code render}ed partial. */
    public final boolean isolated;

    /** Whether nothing is printed after it: the page and its layouts. */
    final boolean endsPage;

    /** Null outside a layout. */
    public final @Nullable PageContent content;

    /** Null for a call that messages do not list. */
    private final @Nullable Location callLocation;

    /** Shopify counts open scopes on top of the number of {@code render} calls. */
    private final int renderDepth;

    /** Where the running statement starts in the source. Templates share expressions, so those count their offsets from here. */
    public int base;

    private int scopeDepth;
    private @Nullable Locals locals;
    private @Nullable Inheritance inheritance;
    private String[] argumentNames = NO_NAMES;
    private @Nullable Object[] arguments = NO_VALUES;
    private boolean @Nullable [] assigned;
    private @Nullable TagState tagState;
    private long held;

    /** Makes a root that sees no other frame: the page, or with a caller a {@code render}ed partial. */
    private Frame(Render render, @Nullable Frame caller, @Nullable Location at, BoundTemplate template, Plan plan) {
        this.render = render;
        this.values = render.values;
        this.out = render.out;
        this.template = template;
        this.plan = plan;
        this.escapers = plan.escapers();
        this.slots = new Object[template.slotCount()];
        this.caller = caller;
        this.callLocation = at;
        this.parent = null;
        this.root = this;
        this.content = null;
        this.sandboxed = template.untrusted() || (caller != null && caller.sandboxed);
        this.isolated = caller != null;
        this.endsPage = caller == null;
        this.renderDepth = caller == null ? 0 : caller.renderDepth + 1;
        this.scopeDepth = renderDepth + 1;
    }

    /** Makes a frame that sees the variables of a parent, one scope below its caller. */
    private Frame(
            Frame caller,
            @Nullable Location at,
            Frame parent,
            BoundTemplate template,
            Plan plan,
            @Nullable PageContent content,
            boolean endsPage) {
        this.render = caller.render;
        this.values = caller.values;
        this.out = caller.out;
        this.template = template;
        this.plan = plan;
        this.escapers = plan.escapers();
        this.slots = new Object[template.slotCount()];
        this.caller = caller;
        this.callLocation = at;
        this.parent = parent;
        this.sandboxed = parent.sandboxed || template.untrusted();
        this.root = sandboxed != parent.sandboxed ? this : parent.root;
        this.content = content;
        this.isolated = parent.isolated;
        this.endsPage = endsPage;
        this.renderDepth = caller.renderDepth;
        this.scopeDepth = caller.scopeDepth + 1;
        this.inheritance = caller.inheritance;
    }

    static Frame ofPage(Render render, BoundTemplate page, Plan plan) {
        return new Frame(render, null, null, page, plan);
    }

    static Frame ofRender(Frame caller, Location at, BoundTemplate partial, Plan plan) {
        return new Frame(caller.render, caller, at, partial, plan);
    }

    /** It runs in the scope that its caller has opened. With a layout of its own, it has blocks of its own. */
    static Frame ofInclude(Frame caller, Location at, BoundTemplate partial, Plan plan) {
        Frame frame = new Frame(caller, at, caller, partial, plan, caller.content, false);
        frame.scopeDepth = caller.scopeDepth;
        frame.inheritance = partial.hasLayout() ? null : caller.inheritance;
        return frame;
    }

    static Frame ofLayout(Frame page, Location at, BoundTemplate layout, Plan plan, @Nullable PageContent content) {
        return new Frame(page, at, page, layout, plan, content != null ? content : page.content, page.endsPage);
    }

    /** A block sees the variables of the place where it prints, unless an untrusted layout could have set them. */
    static Frame ofBlock(Frame caller, Location at, Frame owner, Plan plan) {
        return new Frame(
                caller,
                at,
                owner.sandboxed == caller.sandboxed ? caller : owner,
                owner.template,
                plan,
                owner.content,
                false);
    }

    /** For a tag's body or an expression, which is no call that a message should list. */
    static Frame inside(Frame caller, BoundTemplate template, Plan plan) {
        return new Frame(caller, null, caller, template, plan, caller.content, false);
    }

    void setArguments(Variables variables) {
        String[] names = variables.names;
        argumentNames = names;
        arguments = variables.values;
        for (int i = 0; i < names.length; i++) {
            hold(Weight.of(arguments[i]));
            Integer slot = template.slots().variables().get(names[i]);
            if (slot != null) {
                slots[slot] = arguments[i] == null ? NIL : arguments[i];
            }
        }
    }

    public Escaper escaper(Location location) {
        return escapers[location.index()];
    }

    public EscapeContext context(Location location) {
        return plan.contexts()[location.index()];
    }

    /** Notes the output that is about to be written, for warnings about it. */
    public void notePrinting(Location output) {
        render.links.notePrinting(this, output);
    }

    /** Returns the context in which the running fragment began. */
    public EscapeContext start() {
        return plan.start();
    }

    public EscapeContext end() {
        return plan.end();
    }

    public Inheritance inheritance() {
        if (inheritance == null) {
            inheritance = new Inheritance();
        }
        return inheritance;
    }

    int scopeDepth() {
        return scopeDepth;
    }

    /** Returns the state that tags share within the root. */
    public TagState tagState() {
        TagState shared = root.tagState;
        if (shared == null) {
            shared = new TagState(root);
            root.tagState = shared;
        }
        return shared;
    }

    /** Whether a later loop could ask where one of this frame's loops stopped. */
    public boolean sharesLoopOffsets() {
        return root != this || template.sharesLoopOffsets();
    }

    /** Opens a loop's scope, and returns the locals to go back to. */
    public @Nullable Locals open(@Nullable Locals inner) {
        render.budget().checkDepth(scopeDepth + 1);
        scopeDepth++;
        Locals outer = locals;
        locals = inner;
        return outer;
    }

    /** Adds a local to the open scope. */
    public void declare(Locals local, @Nullable Object value) {
        slots[local.slot] = value;
        locals = local;
    }

    public void close(@Nullable Locals outer) {
        for (Locals local = locals; local != null && local != outer; local = local.outer) {
            slots[local.slot] = null;
        }
        locals = outer;
        scopeDepth--;
    }

    /** Returns a variable's value or {@link Members#UNDEFINED}. */
    public @Nullable Object variable(int slot) {
        Object value = slots[slot];
        if (value == null) {
            value = resolve(template.slots().names().get(slot));
            if (render.model().isSteady()) {
                slots[slot] = value == null ? NIL : value;
            }
            return value;
        }
        return value == NIL ? null : value;
    }

    /** Finds a variable by name, as the template would see it where it now stands. */
    public @Nullable Object find(String name) {
        for (Locals local = locals; local != null; local = local.outer) {
            if (local.name.equals(name)) {
                return slots[local.slot];
            }
            render.budget().work(1);
        }
        Integer slot = template.slots().variables().get(name);
        return slot == null ? resolve(name) : variable(slot);
    }

    private @Nullable Object resolve(String name) {
        Object value = tagState == null ? Members.UNDEFINED : tagState.assignedByName(name);
        if (value != Members.UNDEFINED) {
            return value;
        }
        render.budget().work(argumentNames.length);
        for (int i = argumentNames.length - 1; i >= 0; i--) {
            if (argumentNames[i].equals(name)) {
                return arguments[i];
            }
        }
        value = tagState == null ? null : tagState.counter(name);
        if (value != null) {
            return value;
        }
        value = parent != null ? parent.find(name) : render.model().find(name, isolated);
        boolean missing = value == null
                || value == Members.UNDEFINED
                || (root == this && parent != null && value instanceof SelfDrop);
        return missing && root == this && name.equals("self") ? tagState().self() : value;
    }

    public void assign(int slot, @Nullable Object value) {
        if (root != this) {
            assign(template.slots().names().get(slot), value);
            return;
        }
        if (assigned == null) {
            assigned = new boolean[slots.length];
        }
        hold(Weight.of(value) - (assigned[slot] ? Weight.of(slots[slot]) : 0));
        assigned[slot] = true;
        slots[slot] = value == null ? NIL : value;
    }

    public void assign(String name, @Nullable Object value) {
        forget(name);
        Integer slot = root.template.slots().variables().get(name);
        if (slot == null) {
            tagState().assignByName(name, value);
        } else {
            root.assign(slot, value);
        }
    }

    /** Drops the cached copies of a variable that is about to change. */
    void forget(String name) {
        for (Frame frame = this; frame != null; frame = frame == root ? null : frame.parent) {
            Integer slot = frame.template.slots().variables().get(name);
            if (slot != null && (frame.assigned == null || !frame.assigned[slot])) {
                frame.slots[slot] = null;
            }
        }
    }

    /** Counts memory that stays in use until this frame ends. */
    public void hold(long bytes) {
        if (bytes != 0) {
            held += bytes;
            render.budget().hold(bytes);
        }
    }

    void release() {
        render.budget().hold(-held);
    }

    /** Returns the assigned variables of a root. */
    Map<String, @Nullable Object> assignedVariables() {
        Map<String, @Nullable Object> variables = new LinkedHashMap<>();
        for (int slot = 0; assigned != null && slot < slots.length; slot++) {
            if (assigned[slot]) {
                variables.put(template.slots().names().get(slot), variable(slot));
            }
        }
        if (tagState != null) {
            variables.putAll(tagState.assignedByName());
        }
        return variables;
    }

    /** Returns the names in sight, for "did you mean". */
    public Set<String> visibleNames() {
        Set<String> names = new HashSet<>(assignedVariables().keySet());
        for (Locals local = locals; local != null; local = local.outer) {
            names.add(local.name);
        }
        names.addAll(Arrays.asList(argumentNames));
        names.addAll(parent != null ? parent.visibleNames() : render.model().names(isolated));
        return names;
    }

    List<Position> callers() {
        List<Position> chain = new ArrayList<>();
        for (Frame frame = this; frame.caller != null; frame = frame.caller) {
            if (frame.callLocation != null) {
                chain.add(frame.caller.template.source().position(frame.callLocation.offset()));
            }
        }
        return chain;
    }

    /** Gives this place to the warning that {@link Values#warn} was given, if there is one. */
    public void placeWarning(int offset, int length) {
        Supplier<String> message = values.takeWarning();
        if (message != null) {
            render.failures().warn(this, offset, length, message);
        }
    }
}
