package dev.liquid.internal.render;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Floats;
import dev.liquid.internal.value.Getter;
import dev.liquid.internal.value.Route;

/** {@code {{ target.name }}}, the most common node. Once it is hot, numbers go from their getter to the page unboxed. */
final class PrintMember extends Print {
    private final Reads.Member member;

    PrintMember(Site site, Reads.Member member) {
        super(site, member);
        this.member = member;
    }

    @Override
    public Code<Signal> fuse(Fuser fuser) {
        Route route = member.site.usualRoute();
        Getter getter = route.getter();
        if (getter == null || (getter.kind() != Getter.Kind.INTEGER && getter.kind() != Getter.Kind.FLOAT)) {
            return super.fuse(fuser);
        }
        Site at = site;
        return fuser.value(member.target)
                .either(
                        (target, frame) -> route.leadsTo(target, frame.render)
                                && frame.escaper(at).writesNumbersAsIs(),
                        getter.kind() == Getter.Kind.INTEGER ? integerOf(getter) : floatOf(getter),
                        (target, frame) -> print(member.readFrom(target, frame), frame));
    }

    private Code.Step<Object, Signal> integerOf(Getter getter) {
        return (target, frame) -> {
            try {
                frame.out.write(getter.integer(target));
                return Signal.NEXT;
            } catch (Fault fault) {
                throw member.placed(fault);
            }
        };
    }

    private Code.Step<Object, Signal> floatOf(Getter getter) {
        return (target, frame) -> {
            try {
                return writeFloat(getter.floating(target), frame);
            } catch (Fault fault) {
                throw member.placed(fault);
            }
        };
    }

    private Signal writeFloat(double number, Frame frame) {
        return Floats.writeShort(number, frame.out) ? Signal.NEXT : print(number, frame);
    }
}
