package dev.liquid.internal.render;

import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Floats;
import dev.liquid.internal.value.Getter;
import dev.liquid.internal.value.MemberSite;
import org.jspecify.annotations.Nullable;

/**
 * {@code {{ variable.name }}}, the most common node. Text and numbers go from their getter straight to the page. All else
 * takes the general way, which keeps this method small enough for the JIT to compile in one piece.
 */
final class PrintMember extends Print {
    private final Reads.Member member;
    private final MemberSite memberSite;
    private final int slot;

    PrintMember(Site site, Reads.Member member, int slot) {
        super(site, member);
        this.member = member;
        this.memberSite = member.site;
        this.slot = slot;
    }

    @Override
    public Signal render(Frame frame) {
        Object target = frame.slots[slot];
        Getter getter = memberSite.knownGetter(target, frame.render);
        Escaper escaper = frame.escaper(site);
        if (target == null || getter == null || getter.kind == Getter.Kind.OTHER || !escaper.writesNumbersAsIs()) {
            return super.render(frame);
        }
        try {
            if (getter.kind == Getter.Kind.TEXT) {
                writeText(getter.text(target), escaper, frame);
            } else if (getter.kind == Getter.Kind.INTEGER) {
                frame.out.write(getter.integer(target));
            } else {
                writeFloat(getter.floating(target), escaper, frame);
            }
        } catch (Fault fault) {
            throw member.placed(fault);
        }
        return Signal.NEXT;
    }

    private static void writeText(@Nullable String text, Escaper escaper, Frame frame) {
        if (text == null) {
            write(null, escaper, frame);
        } else {
            writeString(text, escaper, frame);
        }
    }

    private static void writeFloat(double number, Escaper escaper, Frame frame) {
        if (!Floats.writeShort(number, frame.out)) {
            write(number, escaper, frame);
        }
    }
}
