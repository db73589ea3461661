package dev.liquid.internal.reflect;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the application's classes from those of the JDK and of frameworks, which show no members. */
final class Frameworks {
    private static final List<String> PACKAGES = List.of(
            "java.",
            "javax.",
            "jdk.",
            "sun.",
            "com.sun.",
            "jakarta.",
            "org.springframework.",
            "org.hibernate.",
            "org.apache.catalina.",
            "org.apache.coyote.",
            "org.apache.tomcat.",
            "org.eclipse.jetty.",
            "io.undertow.",
            "org.aopalliance.",
            "groovy.",
            "org.codehaus.groovy.",
            "kotlin.",
            "com.google.protobuf.",
            "dev.liquid.internal.");
    /** Their methods stay hidden even where the application implements them, as a request wrapper does. */
    private static final List<String> INFRASTRUCTURE = List.of(
            "jakarta.servlet.",
            "javax.servlet.",
            "org.hibernate.",
            "org.springframework.aop.",
            "org.springframework.beans.",
            "org.springframework.context.",
            "org.springframework.cglib.",
            "groovy.");

    /** Spring reserves this package for applications, such as PetClinic. No part of the framework is in it. */
    private static final String SPRING_SAMPLES = "org.springframework.samples.";

    private Frameworks() {}

    static boolean contains(Class<?> type) {
        String name = type.getName();
        if (isOfJdk(type) || Proxy.isProxyClass(type)) {
            return true;
        }
        return isIn(PACKAGES, name) && !name.startsWith(SPRING_SAMPLES);
    }

    static boolean isOfJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    /** Finds a library's type among the supertypes of a class, without loading the library. */
    static @Nullable Class<?> find(Set<Class<?>> hierarchy, String name) {
        for (Class<?> type : hierarchy) {
            if (type.getName().equals(name)) {
                return type;
            }
        }
        return null;
    }

    static boolean isInfrastructure(Class<?> type) {
        return isIn(INFRASTRUCTURE, type.getName());
    }

    private static boolean isIn(List<String> packages, String name) {
        for (String prefix : packages) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /** A subclass that a library generated. Its own members belong to that library, and its fields are never filled. */
    static boolean isGeneratedSubclass(Class<?> type) {
        for (String mark :
                List.of("$$SpringCGLIB$$", "$$EnhancerBy", "$HibernateProxy", "$ByteBuddy$", "$MockitoMock$", "_$$_")) {
            if (type.getName().contains(mark)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a class, then its superclasses from the nearest up, then all their interfaces. */
    static Set<Class<?>> hierarchy(Class<?> type) {
        Set<Class<?>> all = new LinkedHashSet<>();
        for (Class<?> ancestor = type; ancestor != null; ancestor = ancestor.getSuperclass()) {
            all.add(ancestor);
        }
        List<Class<?>> found = new ArrayList<>(all);
        for (int i = 0; i < found.size(); i++) {
            for (Class<?> contract : found.get(i).getInterfaces()) {
                if (all.add(contract)) {
                    found.add(contract);
                }
            }
        }
        return all;
    }
}
