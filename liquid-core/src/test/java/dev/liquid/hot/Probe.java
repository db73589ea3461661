package dev.liquid.hot;

/** A model object that tells where its getter was called from. */
public final class Probe {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES);

    private boolean looking;
    private boolean sawFusedCode;

    /** Walking the stack is slow, so it looks only when asked to. */
    public String getText() {
        if (looking) {
            sawFusedCode = STACK.walk(
                    frames -> frames.anyMatch(frame -> frame.getClassName().contains(".HotTemplate/")));
        }
        return "";
    }

    /** Whether the last read of {@code probe.text} in the render came from fused code. */
    public boolean isFusedIn(Runnable render) {
        looking = true;
        sawFusedCode = false;
        render.run();
        looking = false;
        return sawFusedCode;
    }

    /** Renders until that is so, and gives up long after a busy loop should have been fused. */
    public boolean turnsHotIn(Runnable render) {
        for (int round = 0; round < 20; round++) {
            for (int i = 0; i < 100; i++) {
                render.run();
            }
            if (isFusedIn(render)) {
                return true;
            }
        }
        return false;
    }
}
