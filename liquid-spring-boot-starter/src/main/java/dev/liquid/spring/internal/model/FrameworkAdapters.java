package dev.liquid.spring.internal.model;

import dev.liquid.extensions.Registry;
import dev.liquid.internal.reflect.TypedAdapter;
import java.util.function.Function;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Slice;
import org.springframework.util.ClassUtils;

/** The adapter for Spring Data. It has a class of its own, which loads only where that library does. */
public final class FrameworkAdapters {
    private FrameworkAdapters() {}

    public static void showPages(Registry registry) {
        if (isPresent("org.springframework.data.domain.Slice")) {
            SpringData.register(registry);
        }
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, FrameworkAdapters.class.getClassLoader());
    }

    private static final class SpringData implements Function<Object, Object>, TypedAdapter {
        static void register(Registry registry) {
            registry.adapter(Slice.class, new SpringData());
        }

        @Override
        public Object apply(Object slice) {
            return slice instanceof Page<?> page ? new PageDrop<>(page) : new SliceDrop<>((Slice<?>) slice);
        }

        /** What is declared as a slice may be a page. */
        @Override
        public Class<?> resultFor(Class<?> adapted) {
            return PageDrop.class;
        }
    }
}
