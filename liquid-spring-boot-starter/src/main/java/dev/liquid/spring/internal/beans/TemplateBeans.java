package dev.liquid.spring.internal.beans;

import dev.liquid.Liquid;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.spring.internal.startup.StartupException;
import java.util.HashSet;
import java.util.Set;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Registers drop, filter and member beans from their definitions when the engine is built, and checks them once the singletons
 * exist and their real classes and proxies are known.
 */
public final class TemplateBeans implements SmartInitializingSingleton {
    private final ConfigurableListableBeanFactory factory;
    private final Set<String> drops = new HashSet<>();
    private final Set<String> filters = new HashSet<>();
    private final Set<String> members = new HashSet<>();
    private boolean registered;

    public TemplateBeans(ConfigurableListableBeanFactory factory) {
        this.factory = factory;
    }

    public void register(Liquid.Builder builder, Set<String> configuredGlobals) {
        DropBeans dropBeans = new DropBeans(configuredGlobals);
        FilterBeans filterBeans = new FilterBeans();
        MemberBeans memberBeans = new MemberBeans();
        for (BeanRef bean : BeanRef.allOf(factory)) {
            LiquidDrop drop = bean.annotation(LiquidDrop.class);
            if (drop != null) {
                dropBeans.register(bean, drop, builder);
                drops.add(bean.name());
            }
            Set<String> names = FilterBeans.filterNames(bean.type());
            if (!names.isEmpty()) {
                filterBeans.register(bean, names, builder);
                filters.add(bean.name());
            }
            if (MemberBeans.addsMembers(bean.type())) {
                memberBeans.register(bean, builder);
                members.add(bean.name());
            }
        }
        registered = true;
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (factory.containsBean("liquid")) {
            // Under lazy initialization nothing has asked for the engine yet.
            factory.getBean("liquid");
        }
        if (!registered) {
            return;
        }
        for (BeanRef bean : BeanRef.allOf(factory)) {
            if (bean.annotation(LiquidDrop.class) != null) {
                requireSeen(bean, drops, "@LiquidDrop");
                DropBeans.verify(bean);
            }
            if (!FilterBeans.filterNames(bean.type()).isEmpty()) {
                requireSeen(bean, filters, "@LiquidFilter");
                ProxyCheck.check(bean, LiquidFilter.class);
            }
            if (MemberBeans.addsMembers(bean.type())) {
                requireSeen(bean, members, "@LiquidMember");
                ProxyCheck.check(bean, LiquidMember.class);
            }
        }
    }

    private static void requireSeen(BeanRef bean, Set<String> seen, String annotation) {
        if (!seen.contains(bean.name())) {
            throw new StartupException(
                    "The bean " + bean + " has " + annotation
                            + ", but its definition did not show that when the engine was built.",
                    "Declare " + bean.type().getSimpleName() + " as the return type of its @Bean method.");
        }
    }
}
