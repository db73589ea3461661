package dev.liquid.spring.internal.beans;

import dev.liquid.Liquid;
import dev.liquid.drops.DropProxy;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.spring.internal.startup.StartupException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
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
        builder.globals(Map.of(variable, bean.lazily(instance -> present(instance, bean, drop))));
    }

    /** An imported or nested class is a bean under a name with dots, which no template could write. */
    private static String defaultName(BeanRef bean) {
        return bean.name().contains(".")
                ? StringUtils.uncapitalizeAsProperty(bean.type().getSimpleName())
                : bean.name();
    }

    private static Object present(Object instance, BeanRef bean, LiquidDrop drop) {
        Class<?> type = ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(instance));
        if (!AopUtils.isAopProxy(instance) && drop.equals(type.getAnnotation(LiquidDrop.class))) {
            return instance;
        }
        // Behind the proxy of a repository or an HTTP client there is no class of the application, only its interface.
        boolean onlyInterface = Proxy.isProxyClass(instance.getClass())
                && bean.type().isInterface()
                && bean.type().isAnnotationPresent(LiquidDrop.class);
        return new DropProxy(instance, onlyInterface ? bean.type() : type, drop.cacheable());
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
