package dev.liquid.internal.render;

import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Floats;
import dev.liquid.internal.value.Getter;
import org.jspecify.annotations.Nullable;

/** {@code {{ a.b }}}, the most common node. Text and numbers go from their getter straight to the page. */
final class PrintMember extends Print {
    private final Reads.Member member;

    PrintMember(Site site, Reads.Member member) {
        super(site, member);
        this.member = member;
    }

    @Override
    public Signal render(Frame frame) {
        Object target = member.target(frame);
        Escaper escaper = frame.escaper(site);
        Getter getter = member.site.knownGetter(target, frame.render);
        if (getter == null || target == null || getter.kind == Getter.Kind.OTHER) {
            write(member.of(target, frame), escaper, frame);
            return Signal.NEXT;
        }
        try {
            if (getter.kind == Getter.Kind.TEXT) {
                writeText(getter.text(target), escaper, frame);
            } else if (getter.kind == Getter.Kind.INTEGER) {
                writeInteger(getter.integer(target), escaper, frame);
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

    private static void writeInteger(long number, Escaper escaper, Frame frame) {
        if (escaper.writesNumbersAsIs()) {
            frame.out.write(number);
        } else {
            write(number, escaper, frame);
        }
    }

    private static void writeFloat(double number, Escaper escaper, Frame frame) {
        if (!escaper.writesNumbersAsIs() || !Floats.writeShort(number, frame.out)) {
            write(number, escaper, frame);
        }
    }
}
