package dev.liquid.spring.internal.model;

import dev.liquid.extensions.Registry;
import org.hibernate.proxy.HibernateProxy;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Slice;
import org.springframework.util.ClassUtils;

/** Adapters for Hibernate and Spring Data. Each has a class of its own, which loads only where its library does. */
public final class FrameworkAdapters {
    private FrameworkAdapters() {}

    /** Add this last: it then wins over an adapter for the entity's class, which so gets the entity and not its proxy. */
    public static void unproxyEntities(Registry registry) {
        if (isPresent("org.hibernate.proxy.HibernateProxy")) {
            Hibernate.register(registry);
        }
    }

    public static void showPages(Registry registry) {
        if (isPresent("org.springframework.data.domain.Slice")) {
            SpringData.register(registry);
        }
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, FrameworkAdapters.class.getClassLoader());
    }

    private static final class Hibernate {
        /** A proxy has null fields, lacks the annotations of the methods that it overrides, and leads to the session. */
        static void register(Registry registry) {
            registry.adapter(
                    HibernateProxy.class,
                    proxy -> proxy.getHibernateLazyInitializer().getImplementation());
        }
    }

    private static final class SpringData {
        static void register(Registry registry) {
            registry.adapter(
                    Slice.class, slice -> slice instanceof Page<?> page ? new PageDrop(page) : new SliceDrop(slice));
        }
    }
}
