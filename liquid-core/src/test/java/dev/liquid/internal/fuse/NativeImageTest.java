package dev.liquid.internal.fuse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NativeImageTest {
    private static final String IMAGE = "org.graalvm.nativeimage.imagecode";

    @Test
    void aNativeImageHasNoRoomForHotClasses() {
        assertThat(Fusing.mostClasses()).isPositive();
        System.setProperty(IMAGE, "runtime");
        try {
            assertThat(Fusing.mostClasses()).isZero();
        } finally {
            System.clearProperty(IMAGE);
        }
    }
}
