package dev.liquid.internal.expr;

import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.reflect.Accessor;
import dev.liquid.internal.reflect.Getter;
import dev.liquid.internal.reflect.MemberCache;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.share.Shareable;
import dev.liquid.internal.syntax.Spelling;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Walks;
import dev.liquid.internal.value.Weight;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The expressions that read variables and their members. */
public final class Reads {
    private Reads() {}

    static Code<Object> slot(int slot) {
        return Code.of(frame -> frame.slots[slot]);
    }

    /** Writes a path from its bound form, since the syntax tree is not kept. */
    private static String spelling(Expr read, Frame frame) {
        if (read instanceof Member member) {
            return spelling(member.target, frame) + Spelling.key(Strings.abbreviate(member.name), false);
        }
        if (read instanceof Element element) {
            return spelling(element.target, frame) + "[" + spelling(element.key, frame) + "]";
        }
        if (read instanceof Constant constant) {
            return Printing.text(constant.value, frame.values);
        }
        return Strings.abbreviate(
                read instanceof Variable variable ? variable.name : read instanceof Local local ? local.name : "…");
    }

    /**
     * What to report if a read finds nothing.
     *
     * @param offset counts from {@link Frame#base}
     * @param lenient whether that is no error even with strict variables
     */
    public record Origin(int offset, int length, boolean lenient) {
        Fault place(Fault fault, Frame frame) {
            return fault.at(frame.base + offset, length);
        }

        @Nullable
        Object undefinedVariable(Frame frame, String name) {
            if (lenient || !frame.render.strictVariables) {
                return null;
            }
            Set<String> known = frame.visibleNames();
            throw place(
                    Fault.of(
                            "undefined variable " + Strings.abbreviate(name),
                            () -> "." + Suggestions.didYouMean(name, known)),
                    frame);
        }

        @Nullable
        Object undefinedMember(Frame frame, Expr read, @Nullable Object target, @Nullable Object key) {
            Values values = frame.values;
            if (lenient || !frame.render.strictVariables || Members.isNilEntry(target, key, values)) {
                if (target != null && !(target instanceof Map<?, ?>) && Comparisons.isText(key)) {
                    values.missMember(target, String.valueOf(key), () -> spelling(read, frame));
                    frame.placeWarning(frame.base + offset, length);
                }
                return null;
            }
            String name = key instanceof Number || Comparisons.isText(key)
                    ? Printing.text(key, values)
                    : Printing.describe(key);
            Supplier<String> detail = () -> ": " + Printing.describe(target) + " has no such member."
                    + Suggestions.didYouMean(name, Members.names(target, values)) + " The path is '"
                    + spelling(read, frame) + "'.";
            throw place(Fault.of("undefined variable " + Strings.abbreviate(name), detail), frame);
        }
    }

    /** A loop variable, or another that a tag gives its body. */
    public static final class Local extends Expr implements Shareable {
        private final int slot;
        private final String name;

        public Local(int slot, String name) {
            this.slot = slot;
            this.name = name;
        }

        @Override
        public List<? extends @Nullable Object> parts() {
            return List.of(slot, name);
        }

        @Override
        public @Nullable Object evaluate(Frame frame) {
            return frame.slots[slot];
        }

        @Override
        public Code<Object> fuse(Fuser fuser) {
            return slot(slot);
        }
    }

    public static final class Variable extends Expr implements Shareable {
        private final int slot;
        private final String name;
        private final Origin origin;

        public Variable(int slot, String name, Origin origin) {
            this.slot = slot;
            this.name = name;
            this.origin = origin;
        }

        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object known = frame.slots[slot];
            return isValue(known) ? known : lookUp(frame);
        }

        @Override
        public Code<Object> fuse(Fuser fuser) {
            return slot(slot).continuedIf((known, frame) -> !isValue(known), Code.of(this::lookUp));
        }

        @Override
        public List<? extends @Nullable Object> parts() {
            return List.of(slot, name, origin.offset, origin.lenient);
        }

        /** The markers for nil and undefined are bare objects. */
        private static boolean isValue(@Nullable Object known) {
            return known != null && known.getClass() != Object.class;
        }

        private @Nullable Object lookUp(Frame frame) {
            try {
                Object value = frame.variable(slot);
                return value == Members.UNDEFINED ? origin.undefinedVariable(frame, name) : value;
            } catch (Fault fault) {
                throw origin.place(fault, frame);
            }
        }
    }

    /** {@code [name]}. */
    public static final class ComputedVariable extends Expr {
        private final Expr name;
        private final Origin origin;

        public ComputedVariable(Expr name, Origin origin) {
            this.name = name;
            this.origin = origin;
        }

        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object key = name.evaluate(frame);
            frame.render.budget().work(Weight.of(key));
            Object value = key != null && Comparisons.isText(key) ? frame.find(key.toString()) : Members.UNDEFINED;
            return value == Members.UNDEFINED
                    ? origin.undefinedVariable(frame, Printing.text(key, frame.values))
                    : value;
        }
    }

    /** {@code target.name} or {@code target['name']}. */
    public static final class Member extends Expr implements Shareable {
        public final Expr target;
        private final MemberCache site;
        private final int targetSlot;
        private final String name;
        private final Origin origin;

        public Member(Expr target, String name, boolean dotted, Origin origin) {
            this.target = target;
            this.name = name;
            this.site = new MemberCache(name, dotted);
            this.targetSlot = target instanceof Local local
                    ? local.slot
                    : target instanceof Variable variable ? variable.slot : -1;
            this.origin = origin;
        }

        @Override
        public @Nullable Object evaluate(Frame frame) {
            return readFrom(evaluateTarget(frame), frame);
        }

        @Override
        public List<? extends @Nullable Object> parts() {
            return List.of(target, name, site.dotted, origin.offset, origin.lenient);
        }

        /** Most members are read from a variable that is already in its slot, and this spares them a call. */
        public @Nullable Object evaluateTarget(Frame frame) {
            Object known = targetSlot < 0 ? null : frame.slots[targetSlot];
            return Variable.isValue(known) ? known : target.evaluate(frame);
        }

        public @Nullable Object readFrom(@Nullable Object object, Frame frame) {
            try {
                Walks walks = frame.values.walks();
                if (walks != null && target instanceof Member parent) {
                    walks.reached(object, parent.root(frame), parent.path());
                }
                Object value = site.read(object, frame.values);
                return value == Members.UNDEFINED ? origin.undefinedMember(frame, this, object, name) : value;
            } catch (Fault fault) {
                throw placed(fault, frame);
            }
        }

        @Override
        public Code<Object> fuse(Fuser fuser) {
            Accessor accessor = site.firstAccessor();
            Code<Object> object = fuser.value(target);
            Getter getter = accessor.getter();
            if (getter == null) {
                return object.then(this::readFrom);
            }
            // These are apart, because the JIT inlines only what compiles to little code by itself.
            if (accessor.uncachedGetter() != null) {
                return object.either(
                        (known, frame) -> accessor.appliesTo(known, frame.values),
                        (known, frame) -> {
                            try {
                                return getter.adapted(Objects.requireNonNull(known), frame.values);
                            } catch (Fault fault) {
                                throw placed(fault, frame);
                            }
                        },
                        this::readFrom);
            }
            return object.either(
                    (known, frame) -> accessor.appliesTo(known, frame.values) && turnTo(accessor, known, frame),
                    (known, frame) -> {
                        try {
                            return accessor.cached(frame.values.lastResults(), frame.values);
                        } catch (Fault fault) {
                            throw placed(fault, frame);
                        }
                    },
                    this::readFrom);
        }

        private boolean turnTo(Accessor accessor, @Nullable Object drop, Frame frame) {
            try {
                frame.values.resultsOf(Objects.requireNonNull(drop), accessor.cachedMembers());
                return true;
            } catch (Fault fault) {
                throw placed(fault, frame);
            }
        }

        /** Returns the names that lead here from {@link #root}, so that a batch can go the same way from other items. */
        List<String> path() {
            List<String> path = new ArrayList<>();
            for (Expr read = this; read instanceof Member member; read = member.target) {
                path.add(member.name);
            }
            Collections.reverse(path);
            return path;
        }

        /** Returns the value of the variable at which the path starts, or null if it starts at none. */
        @Nullable
        Object root(Frame frame) {
            Member first = this;
            while (first.target instanceof Member parent) {
                first = parent;
            }
            return first.targetSlot < 0 ? null : first.evaluateTarget(frame);
        }

        public Fault placed(Fault fault, Frame frame) {
            return origin.place(fault, frame);
        }

        public Accessor accessorOf(Object target, Frame frame) {
            return site.accessorOf(target, frame.values);
        }
    }

    /** {@code target[key]}. */
    public static final class Element extends Expr implements Shareable {
        private final Expr target;
        private final Expr key;
        private final Origin origin;

        public Element(Expr target, Expr key, Origin origin) {
            this.target = target;
            this.key = key;
            this.origin = origin;
        }

        @Override
        public @Nullable Object evaluate(Frame frame) {
            return read(target.evaluate(frame), key.evaluate(frame), frame);
        }

        @Override
        public Code<Object> fuse(Fuser fuser) {
            return fuser.value(target).join(fuser.value(key), this::read);
        }

        @Override
        public List<? extends @Nullable Object> parts() {
            return List.of(target, key, origin.offset, origin.lenient);
        }

        private @Nullable Object read(@Nullable Object object, @Nullable Object index, Frame frame) {
            try {
                frame.render.budget().work(Weight.of(index));
                Object value = Members.read(object, index, false, frame.values);
                return value == Members.UNDEFINED ? origin.undefinedMember(frame, this, object, index) : value;
            } catch (Fault fault) {
                throw origin.place(fault, frame);
            }
        }
    }
}
