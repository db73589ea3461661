package dev.liquid.spring.internal.beans;

import dev.liquid.Liquid;
import dev.liquid.drops.DropProxy;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.internal.reflect.DropMembers;
import dev.liquid.internal.types.TypedValue;
import dev.liquid.spring.internal.startup.StartupException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Makes {@code @LiquidDrop} beans global variables. */
final class DropBeans {
    private final Map<String, String> owners = new HashMap<>();

    DropBeans(Set<String> configuredGlobals) {
        owners.put("request", "the starter's own variable");
        configuredGlobals.forEach(name -> owners.put(name, "the property liquid.globals." + name));
    }

    void register(BeanRef bean, LiquidDrop drop, Liquid.Builder builder) {
        String variable = drop.value().isEmpty() ? defaultName(bean) : drop.value();
        String other = owners.putIfAbsent(variable, "the bean " + bean);
        if (other != null) {
            throw new StartupException(
                    "Two drops are named '" + variable + "': " + other + " and the bean " + bean + ".",
                    "Give one of them another name, as in @LiquidDrop(\"other_name\").");
        }
        builder.globals(Map.of(variable, new Global(bean, bean.lazily(instance -> present(instance, bean, drop)))));
    }

    /** A bean that is fetched when a template reads it. */
    private record Global(BeanRef bean, Supplier<Object> fetch) implements Supplier<Object>, TypedValue {
        @Override
        public Object get() {
            return fetch.get();
        }

        /** What is a drop only by its {@code @Bean} method, or is declared by a supertype, counts as unknown. */
        @Override
        public Class<?> valueClass() {
            Object instance = bean.existing();
            Class<?> type = instance == null ? bean.type() : shownClass(instance, bean);
            boolean exact = instance != null || !Modifier.isAbstract(type.getModifiers());
            return exact && DropMembers.isDrop(type) ? type : Object.class;
        }
    }

    /** An imported or nested class is a bean under a name with dots, which no template could write. */
    private static String defaultName(BeanRef bean) {
        return bean.name().contains(".")
                ? StringUtils.uncapitalizeAsProperty(bean.type().getSimpleName())
                : bean.name();
    }

    private static Object present(Object instance, BeanRef bean, LiquidDrop drop) {
        Class<?> type = shownClass(instance, bean);
        return !AopUtils.isAopProxy(instance)
                        && type == ClassUtils.getUserClass(instance)
                        && drop.equals(type.getAnnotation(LiquidDrop.class))
                ? instance
                : new DropProxy(instance, type, drop.cacheable());
    }

    private static Class<?> shownClass(Object instance, BeanRef bean) {
        // Behind the proxy of a repository or an HTTP client there is no class of the application, only its interface.
        boolean onlyInterface = Proxy.isProxyClass(instance.getClass())
                && bean.type().isInterface()
                && bean.type().isAnnotationPresent(LiquidDrop.class);
        return onlyInterface ? bean.type() : ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(instance));
    }

    static void verify(BeanRef bean) {
        Object instance = bean.existing();
        Class<?> type = bean.type();
        if (instance == null && (Modifier.isAbstract(type.getModifiers()) || type == Object.class)) {
            // Its class is not known yet, and the engine checks it at first use.
            return;
        }
        try {
            Liquid.builder().checkDrop(type);
        } catch (IllegalArgumentException wrong) {
            throw new StartupException(
                    "The bean " + bean + " is not a usable drop: " + wrong.getMessage(),
                    "Mark the public methods that templates may call with @LiquidProperty, or remove @LiquidDrop.");
        }
        ProxyCheck.check(bean, LiquidProperty.class);
        ProxyCheck.check(bean, LiquidMember.class);
    }
}
