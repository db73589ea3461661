package dev.liquid.internal.fuse;

import dev.liquid.internal.runtime.Signal;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns nodes into the {@link Code} of one {@link Piece}. The JIT inlines only so much into a method, so a piece has little
 * room. What does not fit is called as it is, and no template can make a piece large or deep.
 */
public final class Fuser {
    /** Each text, node and expression takes one, so this is about six outputs. */
    private static final int ROOM = 24;

    /** Loading more would hold up the thread that does it, and leave too few for other templates. */
    private static final int MOST_PIECES = 32;

    private int room = ROOM;
    private int refusals;

    Fuser() {}

    /** Takes room, if there is that much. */
    public boolean admits(int parts) {
        if (parts > room) {
            refusals++;
            return false;
        }
        room -= parts;
        return true;
    }

    public Code<Object> value(Fusable<Object> expression) {
        return admits(1) ? expression.fuse(this) : expression.call();
    }

    public Code<Signal> node(Fusable<Signal> node) {
        return admits(2) ? node.fuse(this) : node.call();
    }

    /** Takes in all of a body or none of it. One that stays outside gets pieces of its own when it turns hot. */
    public Code<Signal> body(FusableBody body) {
        int roomBefore = room;
        int refusalsBefore = refusals;
        if (body.hasRun() && body.steps() < ROOM && admits(1)) {
            List<Code<Signal>> steps = new ArrayList<>();
            for (int step = 0; step < body.steps(); step++) {
                steps.add(body.fuseStep(step, this));
            }
            if (refusals == refusalsBefore) {
                return inTurn(steps);
            }
            room = roomBefore;
        }
        return Code.of(body::render);
    }

    /** Returns the code for each piece of a body, or none if the body is too long. */
    static List<Code<Signal>> piecesOf(FusableBody body) {
        List<Code<Signal>> pieces = new ArrayList<>();
        List<Code<Signal>> steps = new ArrayList<>();
        Fuser fuser = new Fuser();
        for (int step = 0; step < body.steps(); step++) {
            Code<Signal> code = body.fuseStep(step, fuser);
            // A node that did not fit whole tries again in a new piece. If it fills that too, the next one starts
            // another.
            boolean onlyText = step == body.steps() - 1;
            if (fuser.refusals > 0 && !steps.isEmpty() && !onlyText) {
                pieces.add(inTurn(steps));
                if (pieces.size() == MOST_PIECES) {
                    return List.of();
                }
                steps.clear();
                fuser = new Fuser();
                code = body.fuseStep(step, fuser);
            }
            steps.add(code);
        }
        pieces.add(inTurn(steps));
        return pieces;
    }

    private static Code<Signal> inTurn(List<Code<Signal>> steps) {
        return steps.size() == 1
                ? steps.get(0)
                : steps.get(0)
                        .continuedIf((signal, frame) -> signal == Signal.NEXT, inTurn(steps.subList(1, steps.size())));
    }
}
