package dev.liquid.internal.render;

/** The pieces of a hot body. */
final class FusedBody {
    private final Piece[] pieces;

    FusedBody(Nodes body) {
        pieces = Fuser.piecesOf(body);
        for (Piece piece : pieces) {
            Heat.account(piece);
        }
    }

    Signal render(Frame frame) {
        for (Piece piece : pieces) {
            Object signal = piece.run(frame);
            if (signal != Signal.NEXT) {
                return (Signal) signal;
            }
        }
        return Signal.NEXT;
    }
}
