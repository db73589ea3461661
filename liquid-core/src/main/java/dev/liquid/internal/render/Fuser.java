package dev.liquid.internal.render;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns nodes into the {@link Code} of one {@link Piece}. The JIT inlines only so much into a method, so a piece has little
 * room. What does not fit is called as it is, and no template can make a piece large or deep.
 */
public final class Fuser {
    /** Each text, node and expression takes one, so this is about six outputs. */
    private static final int ROOM = 24;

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

    boolean hasRefused() {
        return refusals > 0;
    }

    public Code<Object> value(Expr expression) {
        return admits(1) ? expression.fuse(this) : Code.of(expression::evaluate);
    }

    Code<Signal> node(Node node) {
        return admits(2) ? node.fuse(this) : Code.of(node::render);
    }

    /** Takes in all of a body or none of it. One that stays outside gets pieces of its own when it turns hot. */
    public Code<Signal> body(Nodes body) {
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

    /** Returns the pieces of a whole body. */
    static Piece[] piecesOf(Nodes body) {
        List<Piece> pieces = new ArrayList<>();
        List<Code<Signal>> steps = new ArrayList<>();
        Fuser fuser = new Fuser();
        for (int step = 0; step < body.steps(); step++) {
            Code<Signal> code = body.fuseStep(step, fuser);
            // The last step is only text, which needs no piece of its own.
            if (fuser.hasRefused() && !steps.isEmpty() && step < body.steps() - 1) {
                pieces.add(Code.compile(inTurn(steps)));
                steps.clear();
                fuser = new Fuser();
                code = body.fuseStep(step, fuser);
            }
            steps.add(code);
        }
        pieces.add(Code.compile(inTurn(steps)));
        return pieces.toArray(new Piece[0]);
    }

    private static Code<Signal> inTurn(List<Code<Signal>> steps) {
        return steps.size() == 1
                ? steps.get(0)
                : steps.get(0)
                        .continuedIf((signal, frame) -> signal == Signal.NEXT, inTurn(steps.subList(1, steps.size())));
    }
}
