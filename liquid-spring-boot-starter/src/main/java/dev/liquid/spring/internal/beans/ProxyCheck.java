package dev.liquid.spring.internal.beans;

import dev.liquid.spring.internal.startup.StartupException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ClassUtils;

/** Finds annotated members that a bean's proxy does not pass on to its target. */
final class ProxyCheck {
    private ProxyCheck() {}

    static void check(BeanRef bean, Class<? extends Annotation> annotation) {
        Object proxy = bean.existing();
        if (proxy == null || !AopUtils.isAopProxy(proxy)) {
            return;
        }
        for (Field field : bean.type().getFields()) {
            if (field.isAnnotationPresent(annotation)) {
                throw unreachable(bean, "field '" + field.getName() + "' would be null", "Use a getter.");
            }
        }
        for (Method method : bean.type().getMethods()) {
            if (Modifier.isStatic(method.getModifiers())
                    || AnnotationUtils.findAnnotation(method, annotation) == null) {
                continue;
            }
            if (AopUtils.isCglibProxy(proxy) && Modifier.isFinal(method.getModifiers())) {
                throw unreachable(
                        bean, "final method '" + method.getName() + "' would see null fields", "Remove 'final'.");
            }
            if (!ClassUtils.hasMethod(proxy.getClass(), method.getName(), method.getParameterTypes())) {
                throw unreachable(
                        bean,
                        "method '" + method.getName() + "' is in none of the proxy's interfaces",
                        "Add it to an interface, or set spring.aop.proxy-target-class=true.");
            }
        }
    }

    private static StartupException unreachable(BeanRef bean, String member, String action) {
        return new StartupException(
                "Templates reach the bean " + bean + " through a proxy, so its " + member + ".", action);
    }
}
