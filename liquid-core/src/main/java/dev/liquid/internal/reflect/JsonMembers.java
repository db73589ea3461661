package dev.liquid.internal.reflect;

import dev.liquid.internal.adapters.LibraryMethod;
import dev.liquid.internal.kotlin.KotlinClass;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Conversions;
import dev.liquid.internal.value.Json;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the members that {@code json} writes. It leaves out what the class keeps from Jackson, whose annotations it reads by name. */
final class JsonMembers {
    private static final String JACKSON = "com.fasterxml.jackson.annotation.";

    /**
     * One member.
     *
     * @param spellings the names by which an annotation may mean it
     * @param keysOfValue what its own annotations keep of its value
     */
    record Entry(Property property, boolean ignored, Set<String> spellings, Json.Keys keysOfValue) {}

    private final Set<Class<?>> hierarchy;
    private final List<Class<?>> types;

    private JsonMembers(Class<?> type) {
        hierarchy = Frameworks.hierarchy(type);
        types = hierarchy.stream()
                .filter(each -> !Frameworks.contains(each) && !Frameworks.isGeneratedSubclass(each))
                .toList();
    }

    static List<Entry> of(ClassInfo info) {
        JsonMembers members = new JsonMembers(info.type);
        return info.members.values().stream()
                .distinct()
                .filter(property -> property.listed && property.keyType == null)
                .map(members::entryOf)
                .toList();
    }

    static Json.Keys keysOf(Class<?> type) {
        return keys(new JsonMembers(type).types);
    }

    private Entry entryOf(Property property) {
        Set<String> spellings = new HashSet<>(List.of(property.name, property.javaName));
        spellings.addAll(property.aliases);
        String sourceName = property.source == null ? property.javaName : property.source.getName();
        String inJava =
                property.source instanceof Method method ? MethodName.of(method).name() : sourceName;
        spellings.addAll(List.of(
                inJava, Strings.snakeCase(inJava), lowerLeadingCapitals(inJava), property.name.replace('_', '-')));
        Predicate<String> named = name -> spellings.stream().anyMatch(name::equalsIgnoreCase);

        List<Method> getters = methods(
                0,
                name -> name.equals(sourceName)
                        || (name.startsWith("get") && named.test(name.substring("get".length()))));
        List<Field> fields = types.stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()) && named.test(field.getName()))
                .toList();
        List<AnnotatedElement> writers = new ArrayList<>(
                methods(1, name -> name.startsWith("set") && named.test(name.substring("set".length()))));
        writers.addAll(constructorParameters(named));
        List<AnnotatedElement> all = Stream.<List<? extends AnnotatedElement>>of(getters, fields, writers)
                .<AnnotatedElement>flatMap(List::stream)
                .toList();
        if (attribute(all, "JsonProperty", "value") instanceof String renamed && !renamed.isEmpty()) {
            spellings.add(renamed);
        }

        boolean ignored = isIgnored(getters, fields, writers)
                || all.stream()
                        .anyMatch(each -> attribute(List.of(each), "JsonProperty", "access") instanceof Enum<?> access
                                && access.name().equals("WRITE_ONLY"))
                || find(all, "JsonBackReference") != null
                || isSet(List.copyOf(Frameworks.hierarchy(Conversions.rawClass(property.type))), "JsonIgnoreType")
                || !keys(types).keep(spellings)
                || (property.source != null && DataClasses.isSecret(property.source, hierarchy));
        return new Entry(property, ignored, Set.copyOf(spellings), keys(all));
    }

    /** As in Jackson, one ignored accessor hides the property, unless its getter or field is marked as wanted. */
    private static boolean isIgnored(List<Method> getters, List<Field> fields, List<AnnotatedElement> writers) {
        if (isSet(getters, "JsonIgnore")) {
            return true;
        }
        if (find(getters, "JsonProperty") != null || find(getters, "JsonGetter") != null) {
            return false;
        }
        return isSet(fields, "JsonIgnore") || (isSet(writers, "JsonIgnore") && find(fields, "JsonProperty") == null);
    }

    private static Json.Keys keys(List<? extends AnnotatedElement> elements) {
        return new Json.Keys(
                attribute(elements, "JsonIgnoreProperties", "value") instanceof String[] names
                                && Boolean.FALSE.equals(attribute(elements, "JsonIgnoreProperties", "allowGetters"))
                        ? Set.copyOf(List.of(names))
                        : Set.of(),
                attribute(elements, "JsonIncludeProperties", "value") instanceof String[] names
                        ? Set.copyOf(List.of(names))
                        : null);
    }

    /** Jackson 2 calls the property of {@code getURLPath} {@code urlpath}. */
    private static String lowerLeadingCapitals(String name) {
        int end = 0;
        while (end < name.length() && Character.isUpperCase(name.charAt(end))) {
            end++;
        }
        return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
    }

    private List<Method> methods(int parameters, Predicate<String> named) {
        return types.stream()
                .flatMap(declaring -> Handles.methodsInOrder(declaring).stream())
                .filter(method -> method.getParameterCount() == parameters && named.test(method.getName()))
                .toList();
    }

    /** Kotlin puts an annotation of a property on its constructor parameter, and may compile that without its name. */
    private List<Parameter> constructorParameters(Predicate<String> named) {
        List<Parameter> found = new ArrayList<>();
        for (Class<?> type : types) {
            KotlinClass kotlin = JavaMethod.kotlinMetadata(type) == null ? null : KotlinMembers.metadataOf(type);
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                Parameter[] parameters = constructor.getParameters();
                List<String> names = kotlin == null ? List.of() : kotlin.parametersOf(constructor);
                for (int i = 0; i < parameters.length; i++) {
                    String name = i < names.size() ? names.get(i) : parameters[i].getName();
                    if (named.test(name)
                            || (attribute(List.of(parameters[i]), "JsonProperty", "value") instanceof String given
                                    && named.test(given))) {
                        found.add(parameters[i]);
                    }
                }
            }
        }
        return found;
    }

    private static boolean isSet(List<? extends AnnotatedElement> elements, String annotation) {
        return Boolean.TRUE.equals(attribute(elements, annotation, "value"));
    }

    private static @Nullable Object attribute(
            List<? extends AnnotatedElement> elements, String annotation, String name) {
        Annotation found = find(elements, annotation);
        return found == null
                ? null
                : LibraryMethod.of(found.annotationType(), name).invoke(found);
    }

    /** The first element that has the annotation decides, so a subclass overrides. */
    private static @Nullable Annotation find(List<? extends AnnotatedElement> elements, String name) {
        return elements.stream()
                .flatMap(element -> annotations(element, new HashSet<>()))
                .filter(annotation -> is(annotation, name))
                .findFirst()
                .orElse(null);
    }

    /** Includes those that an application has bundled in an annotation of its own. */
    private static Stream<Annotation> annotations(AnnotatedElement element, Set<AnnotatedElement> seen) {
        return !seen.add(element)
                ? Stream.empty()
                : Arrays.stream(element.getDeclaredAnnotations()).flatMap(annotation -> {
                    boolean bundle = Arrays.stream(annotation.annotationType().getDeclaredAnnotations())
                            .anyMatch(meta -> is(meta, "JacksonAnnotationsInside"));
                    return bundle ? annotations(annotation.annotationType(), seen) : Stream.of(annotation);
                });
    }

    private static boolean is(Annotation annotation, String name) {
        return annotation.annotationType().getName().equals(JACKSON + name);
    }
}
