package dev.liquid.internal.nodes;

import dev.liquid.internal.expr.Reads;
import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.reflect.Accessor;
import dev.liquid.internal.reflect.Getter;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Floats;
import org.jspecify.annotations.Nullable;

/** {@code {{ target.name }}}, the most common node. Text and numbers go from their getter straight to the page. */
final class PrintMember extends Print {
    private final Reads.Member member;

    /** For the first class that this node saw, whatever other templates read with the same expression. Threads may race to set it. */
    private Accessor accessor = Accessor.UNSEEN;

    PrintMember(Location location, Reads.Member member) {
        super(location, member);
        this.member = member;
    }

    @Override
    public Signal render(Frame frame) {
        Object target = member.evaluateTarget(frame);
        Accessor known = accessor;
        Getter getter = known.uncachedGetter();
        if (getter == null || !known.appliesTo(target, frame.values)) {
            return printOther(target, frame);
        }
        if (getter.kind() == Getter.Kind.TEXT) {
            return printText(getter, target, frame);
        }
        if (getter.kind() == Getter.Kind.OTHER || !frame.escaper(location).writesNumbersAsIs()) {
            return print(member.readFrom(target, frame), frame);
        }
        return getter.kind() == Getter.Kind.INTEGER
                ? printInteger(getter, target, frame)
                : printFloat(getter, target, frame);
    }

    private Signal printOther(@Nullable Object target, Frame frame) {
        Object value = member.readFrom(target, frame);
        if (target != null && accessor.info() == null) {
            accessor = member.accessorOf(target, frame);
        }
        return print(value, frame);
    }

    @Override
    public Code<Signal> fuse(Fuser fuser) {
        Accessor accessor = this.accessor;
        Getter getter = accessor.uncachedGetter();
        if (getter == null || (getter.kind() != Getter.Kind.INTEGER && getter.kind() != Getter.Kind.FLOAT)) {
            return super.fuse(fuser);
        }
        Location at = location;
        return fuser.value(member.target)
                .either(
                        (target, frame) -> isDirect(accessor, at, target, frame),
                        getter.kind() == Getter.Kind.INTEGER
                                ? (target, frame) -> printInteger(getter, target, frame)
                                : (target, frame) -> printFloat(getter, target, frame),
                        (target, frame) -> print(member.readFrom(target, frame), frame));
    }

    private static boolean isDirect(Accessor accessor, Location location, @Nullable Object target, Frame frame) {
        return accessor.appliesTo(target, frame.values)
                && frame.escaper(location).writesNumbersAsIs();
    }

    private Signal printText(Getter getter, @Nullable Object target, Frame frame) {
        Object text;
        try {
            text = getter.get(target);
        } catch (Fault fault) {
            throw member.placed(fault, frame);
        }
        if (text == null) {
            return print(null, frame);
        }
        Printer.printString((String) text, location, frame);
        return Signal.NEXT;
    }

    private Signal printInteger(Getter getter, @Nullable Object target, Frame frame) {
        try {
            frame.out.write(getter.integer(target));
            return Signal.NEXT;
        } catch (Fault fault) {
            throw member.placed(fault, frame);
        }
    }

    private Signal printFloat(Getter getter, @Nullable Object target, Frame frame) {
        double number;
        try {
            number = getter.floating(target);
        } catch (Fault fault) {
            throw member.placed(fault, frame);
        }
        return Floats.writeShort(number, frame.out) ? Signal.NEXT : print(number, frame);
    }
}
