package dev.liquid.spring.internal.beans;

import dev.liquid.Liquid;
import dev.liquid.drops.LiquidMember;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.reflect.MemberMethod;
import dev.liquid.spring.internal.startup.StartupException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Adds the {@code @LiquidMember} methods of beans to the types of their parameters. They are called through the bean's proxy. */
final class MemberBeans {
    private final Map<List<Object>, BeanRef> owners = new HashMap<>();

    /** A method without a parameter belongs to the bean's own class, and needs no registering. */
    static boolean addsMembers(Class<?> type) {
        return BeanRef.annotatedMethods(type, LiquidMember.class).stream()
                .flatMap(method -> Arrays.stream(method.getParameterTypes()))
                .anyMatch(parameter -> parameter != RenderContext.class);
    }

    void register(BeanRef bean, Liquid.Builder builder) {
        Supplier<Object> target = bean.lazily(UnaryOperator.identity());
        List<MemberMethod> members;
        try {
            members = MemberMethod.allOf(bean.type(), target);
        } catch (IllegalArgumentException wrong) {
            throw new StartupException(
                    "The bean " + bean + " has a wrongly declared member: " + wrong.getMessage(),
                    "Correct the method, or remove @LiquidMember.");
        }
        for (MemberMethod member : members) {
            BeanRef other = owners.putIfAbsent(member.key(), bean);
            if (other != null) {
                throw new StartupException(
                        "Two beans add " + member + ": " + other + " and " + bean + ".",
                        "Give one of them another name, as in @LiquidMember(\"other_name\").");
            }
        }
        builder.members(bean.type(), target);
    }
}
