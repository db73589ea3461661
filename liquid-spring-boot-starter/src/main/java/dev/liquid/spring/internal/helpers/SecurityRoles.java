package dev.liquid.spring.internal.helpers;

import dev.liquid.spring.internal.helpers.RequestDrop.Roles;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Finds a user's roles from the beans that Spring Security's {@code hasRole} goes by. Loaded only where that is present. */
final class SecurityRoles {
    private static final String DEFAULT_PREFIX = "ROLE_";
    private static final ClassLoader CLASSES = SecurityRoles.class.getClassLoader();
    private static final boolean CONFIG_PRESENT =
            ClassUtils.isPresent("org.springframework.security.config.core.GrantedAuthorityDefaults", CLASSES);

    /** New in Spring Security 7, where a bean of this type replaces the hierarchy and the prefix. */
    private static final @Nullable Class<?> MANAGER_FACTORY =
            classIfPresent("org.springframework.security.authorization.AuthorizationManagerFactory");

    private SecurityRoles() {}

    static Roles of(Principal principal, HttpServletRequest request) {
        if (!(principal instanceof Authentication user)) {
            return Roles.ofContainer(request);
        }
        ApplicationContext beans = RequestContextUtils.findWebApplicationContext(request);
        String prefix = beans == null || !CONFIG_PRESENT ? DEFAULT_PREFIX : prefixIn(beans);
        List<String> authorities = reachable(user, beans);
        List<String> names = authorities.stream()
                .filter(authority -> authority.startsWith(prefix))
                .map(authority -> authority.substring(prefix.length()))
                .toList();
        Predicate<String> test = role -> {
            String name = role.startsWith(prefix) ? role.substring(prefix.length()) : role;
            Boolean decided = beans == null ? null : askManagerFactory(name, user, request, beans);
            return decided != null ? decided : names.contains(name) || request.isUserInRole(role);
        };
        return new Roles(authorities, names, test);
    }

    private static String prefixIn(ApplicationContext beans) {
        GrantedAuthorityDefaults defaults =
                beans.getBeanProvider(GrantedAuthorityDefaults.class).getIfUnique();
        return defaults == null ? DEFAULT_PREFIX : defaults.getRolePrefix();
    }

    /** The granted ones come first. A hierarchy gives those that they imply in no fixed order. */
    private static List<String> reachable(Authentication user, @Nullable ApplicationContext beans) {
        RoleHierarchy hierarchy = beans == null
                ? null
                : beans.getBeanProvider(RoleHierarchy.class).getIfUnique();
        Stream<String> implied = hierarchy == null
                ? Stream.empty()
                : names(hierarchy.getReachableGrantedAuthorities(user.getAuthorities()));
        return Stream.concat(names(user.getAuthorities()), implied.sorted())
                .distinct()
                .toList();
    }

    private static Stream<String> names(Collection<? extends GrantedAuthority> authorities) {
        return authorities.stream().map(GrantedAuthority::getAuthority).filter(Objects::nonNull);
    }

    /** Returns null if the application has no such factory for requests. */
    @SuppressWarnings("unchecked") // The bean was found by this type argument.
    private static @Nullable Boolean askManagerFactory(
            String role, Authentication user, HttpServletRequest request, ApplicationContext beans) {
        if (MANAGER_FACTORY == null) {
            return null;
        }
        for (Class<?> secured : List.of(RequestAuthorizationContext.class, Object.class)) {
            Object factory = beans.getBeanProvider(ResolvableType.forClassWithGenerics(MANAGER_FACTORY, secured))
                    .getIfUnique();
            if (factory != null) {
                var manager = (AuthorizationManager<RequestAuthorizationContext>) ReflectionUtils.invokeMethod(
                        ClassUtils.getMethod(MANAGER_FACTORY, "hasRole", String.class), factory, role);
                AuthorizationResult result =
                        Objects.requireNonNull(manager).authorize(() -> user, new RequestAuthorizationContext(request));
                return result != null && result.isGranted();
            }
        }
        return null;
    }

    private static @Nullable Class<?> classIfPresent(String name) {
        return ClassUtils.isPresent(name, CLASSES) ? ClassUtils.resolveClassName(name, CLASSES) : null;
    }
}
