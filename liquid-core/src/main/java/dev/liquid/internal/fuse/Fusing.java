package dev.liquid.internal.fuse;

import dev.liquid.internal.runtime.Body;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Profiler;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * When an engine fuses, and where the classes go.
 *
 * @param nanos the clock by which runs are counted
 */
public record Fusing(LongSupplier nanos, HotClasses classes) {
    /** For tests: fuse every body before its first run, and again when that has shown the classes of its values. */
    static final boolean EAGER = Boolean.getBoolean("dev.liquid.internal.eagerFusing");

    /** One bound for the whole JVM, because all engines and tenants share its code cache. */
    public static final Fusing DEFAULT = new Fusing(System::nanoTime, new HotClasses(mostClasses()));

    /** Until a page has had this many renders, runs do not count. So a long loop in a throwaway template is not hot. */
    private static final int PAGE_RENDERS = 100;

    /** A native image cannot load classes. */
    static int mostClasses() {
        return System.getProperty("org.graalvm.nativeimage.imagecode") != null
                ? 0
                : Integer.getInteger("dev.liquid.maxHotClasses", EAGER ? Integer.MAX_VALUE : 256);
    }

    /** Counts a render of a page. Returns what watches that render, or null if the page is not yet in steady use or nothing more can be fused. */
    public @Nullable Watch watch(BoundTemplate page) {
        return page.fragment().countRender(PAGE_RENDERS) && classes.hasRoomFor(1) ? new Watch(this) : null;
    }

    /** Finds a body that turns hot in one render. */
    public static final class Watch implements Profiler {
        private final Fusing fusing;
        private @Nullable FusableBody hot;

        private Watch(Fusing fusing) {
            this.fusing = fusing;
        }

        /** Of bodies inside each other the outer one ends last and so wins. Its code may take in the others. */
        @Override
        public void ran(Body body) {
            if (body instanceof FusableBody fusable && fusable.ran(fusing.nanos)) {
                hot = fusable;
            }
        }

        /** Call it after the render, which keeps this work out of its time limit and off a deep stack. */
        public void fuseHotBody(BoundTemplate page) {
            if (hot == null) {
                return;
            }
            try {
                hot.fuse(fusing.classes);
            } catch (RuntimeException | Error e) {
                // The nodes can go on as they are, so a JVM that cannot load the code must not fail a finished render.
                System.getLogger("dev.liquid")
                        .log(
                                System.Logger.Level.WARNING,
                                "A hot part of '" + page.source().name() + "' could not be fused, and runs as before.",
                                e);
            }
        }
    }
}
