package dev.liquid.internal.render;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Getter;
import dev.liquid.internal.value.MemberSite;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Weight;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The expressions that read variables and their members. */
public final class Reads {
    private Reads() {}

    /**
     * What to report if a read finds nothing.
     *
     * @param lenient whether that is no error even with strict variables
     */
    public record Origin(int offset, int length, boolean lenient) {
        @Nullable
        Object undefinedVariable(Frame frame, String name) {
            if (lenient || !frame.render.strictVariables) {
                return null;
            }
            Set<String> known = frame.visibleNames();
            throw Fault.of(
                            "undefined variable " + Strings.abbreviate(name),
                            () -> "." + Suggestions.didYouMean(name, known))
                    .at(offset, length);
        }

        @Nullable
        Object undefinedMember(Frame frame, @Nullable Object target, @Nullable Object key) {
            Render render = frame.render;
            if (lenient || !render.strictVariables || Members.isNilEntry(target, key, render)) {
                return null;
            }
            String name = key instanceof Number || Comparisons.isText(key)
                    ? Printing.text(key, render)
                    : Printing.describe(key);
            Supplier<String> detail = () -> ": " + Printing.describe(target) + " has no such member."
                    + Suggestions.didYouMean(name, Members.names(target, render));
            throw Fault.of("undefined variable " + Strings.abbreviate(name), detail)
                    .at(offset, length);
        }
    }

    /** A loop variable, or another that a tag gives its body. */
    public static final class Local extends Expr {
        private final int slot;

        public Local(int slot) {
            this.slot = slot;
        }

        @Override
        public @Nullable Object evaluate(Frame frame) {
            return frame.slots[slot];
        }
    }

    public static final class Variable extends Expr {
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
            // The markers for nil and undefined are bare objects.
            return known != null && known.getClass() != Object.class ? known : lookUp(frame);
        }

        private @Nullable Object lookUp(Frame frame) {
            try {
                Object value = frame.variable(slot);
                return value == Members.UNDEFINED ? origin.undefinedVariable(frame, name) : value;
            } catch (Fault fault) {
                throw fault.at(origin.offset, origin.length);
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
                    ? origin.undefinedVariable(frame, Printing.text(key, frame.render))
                    : value;
        }
    }

    /** {@code target.name} or {@code target['name']}. */
    public static final class Member extends Expr {
        private final Expr target;
        private final String name;
        final MemberSite site;
        private final int targetSlot;
        private final Origin origin;

        public Member(Expr target, String name, boolean dotted, Origin origin) {
            this.target = target;
            this.name = name;
            this.site = new MemberSite(name, dotted);
            this.targetSlot = target instanceof Local local
                    ? local.slot
                    : target instanceof Variable variable ? variable.slot : -1;
            this.origin = origin;
        }

        @Override
        public @Nullable Object evaluate(Frame frame) {
            // Most members are read from a variable that is already in its slot, and this spares them a call.
            Object known = targetSlot < 0 ? null : frame.slots[targetSlot];
            Object object = known != null && known.getClass() != Object.class ? known : target.evaluate(frame);
            try {
                Getter getter = site.knownGetter(object, frame.render);
                return getter != null && object != null ? getter.value(object, frame.render) : read(object, frame);
            } catch (Fault fault) {
                throw placed(fault);
            }
        }

        private @Nullable Object read(@Nullable Object object, Frame frame) {
            Object value = site.read(object, frame.render);
            return value == Members.UNDEFINED ? origin.undefinedMember(frame, object, name) : value;
        }

        Fault placed(Fault fault) {
            return fault.at(origin.offset, origin.length);
        }

        @Override
        public Node printedAt(Site at) {
            return targetSlot < 0 ? super.printedAt(at) : new PrintMember(at, this, targetSlot);
        }
    }

    /** {@code target[key]}. */
    public static final class Element extends Expr {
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
            Object object = target.evaluate(frame);
            Object index = key.evaluate(frame);
            try {
                frame.render.budget().work(Weight.of(index));
                Object value = Members.read(object, index, false, frame.render);
                return value == Members.UNDEFINED ? origin.undefinedMember(frame, object, index) : value;
            } catch (Fault fault) {
                throw fault.at(origin.offset, origin.length);
            }
        }
    }
}
