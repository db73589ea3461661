package dev.liquid.internal.reflect;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;

/** The getters of frameworks' classes that templates may read. Only plain data is here, and never a password or token. */
final class DataClasses {
    private DataClasses() {}

    static List<Method> gettersOf(Class<?> type) {
        List<String> names = namesOf(type.getName());
        return names.isEmpty()
                ? List.of()
                : Handles.methodsInOrder(type).stream()
                        .filter(method -> names.contains(method.getName())
                                && method.getParameterCount() == 0
                                && !method.isBridge())
                        .toList();
    }

    /** Whether {@code json} writes a getter. Whether an entity is new is state of the repository. */
    static boolean isData(Method getter) {
        return !getter.getName().equals("isNew");
    }

    /** Whether a getter implements one of Spring Security's that gives a secret. */
    static boolean isSecret(Member member, Set<Class<?>> hierarchy) {
        return member.getName().equals("getPassword")
                && Frameworks.find(hierarchy, "org.springframework.security.core.userdetails.UserDetails") != null;
    }

    private static List<String> namesOf(String className) {
        return switch (className) {
            case "kotlin.Pair", "kotlin.Triple" -> List.of("getFirst", "getSecond", "getThird");
            case "kotlin.collections.IndexedValue" -> List.of("getIndex", "getValue");
            case "org.springframework.data.domain.Persistable" -> List.of("getId", "isNew");
            case "org.springframework.data.domain.Auditable" ->
                List.of("getCreatedBy", "getCreatedDate", "getLastModifiedBy", "getLastModifiedDate");
            case "org.springframework.data.domain.AbstractPageRequest" ->
                List.of("getPageNumber", "getPageSize", "getOffset");
            case "org.springframework.data.domain.Sort$Order" -> List.of("getProperty", "getDirection");
            case "org.springframework.data.geo.Point" -> List.of("getX", "getY");
            case "org.springframework.http.ProblemDetail" ->
                List.of("getType", "getTitle", "getStatus", "getDetail", "getInstance", "getProperties");
            case "org.springframework.http.HttpStatus" -> List.of("getReasonPhrase");
            case "org.springframework.context.support.DefaultMessageSourceResolvable" ->
                List.of("getCode", "getDefaultMessage");
            case "org.springframework.validation.ObjectError" -> List.of("getObjectName");
            case "org.springframework.validation.FieldError" -> List.of("getField");
            case "org.springframework.security.core.GrantedAuthority" -> List.of("getAuthority");
            case "org.springframework.security.core.AuthenticatedPrincipal" -> List.of("getName");
            case "org.springframework.security.core.userdetails.UserDetails" ->
                List.of(
                        "getUsername",
                        "getAuthorities",
                        "isEnabled",
                        "isAccountNonExpired",
                        "isAccountNonLocked",
                        "isCredentialsNonExpired");
            default -> List.of();
        };
    }
}
