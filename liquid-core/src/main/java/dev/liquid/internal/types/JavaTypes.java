package dev.liquid.internal.types;

import dev.liquid.internal.adapters.ValueKind;
import dev.liquid.internal.reflect.Introspector;
import dev.liquid.internal.reflect.JavaType;
import dev.liquid.internal.text.Fault;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Java types as templates of one exposure see them. It caches for one inspection, and is not thread-safe. */
public final class JavaTypes {
    private final Introspector introspector;
    private final boolean restricted;
    private final Map<JavaType, Type> types = new HashMap<>();
    private final Map<MemberKey, Type> members = new HashMap<>();
    private @Nullable JavaTypes ofOtherExposure;

    private record MemberKey(JavaType owner, String name) {}

    /** A restricted view sees only drops. */
    public JavaTypes(Introspector introspector, boolean restricted) {
        this.introspector = introspector;
        this.restricted = restricted;
    }

    public boolean isRestricted() {
        return restricted;
    }

    public JavaTypes restrictedIf(boolean condition) {
        return condition && !restricted ? other() : this;
    }

    public JavaTypes unrestricted() {
        return restricted ? other() : this;
    }

    private JavaTypes other() {
        if (ofOtherExposure == null) {
            ofOtherExposure = new JavaTypes(introspector, !restricted);
        }
        return ofOtherExposure;
    }

    /** Whether the application has a hook that may answer for any missing member. */
    boolean resolvesAnyMember() {
        return introspector.resolver() != null;
    }

    public Type of(java.lang.reflect.Type type) {
        return of(introspector.typeOf(type));
    }

    Type of(JavaType type) {
        Type known = types.get(type);
        if (known == null) {
            try {
                known = shapesOf(type).declaredIf(true);
            } catch (Fault | LinkageError | TypeNotPresentException unreadable) {
                // A render that meets such an object says what is wrong with its class.
                known = Type.ANY;
            }
            types.put(type, known);
        }
        return known;
    }

    private Type shapesOf(JavaType type) {
        ValueKind kind = type.kind();
        boolean plain = type.members(false).isEmpty();
        Class<?> raw = type.rawClass();
        // An interface without members says nothing of its objects.
        boolean marker = plain && Modifier.isAbstract(raw.getModifiers()) && !raw.isSealed();
        Type own = switch (kind) {
            case NIL -> Type.NIL;
            case TEXT -> plain ? Type.TEXT : shape(type, Shape.Kind.TEXT);
            case NUMBER -> plain ? Type.NUMBER : shape(type, Shape.Kind.NUMBER);
            case BOOLEAN -> plain ? Type.BOOLEAN : shape(type, Shape.Kind.BOOLEAN);
            case DATE -> plain ? Type.DATE : shape(type, Shape.Kind.DATE);
            case ENUM -> shape(type, Shape.Kind.TEXT);
            case LIST -> Map.Entry.class.isAssignableFrom(raw) ? entry(type) : shape(type, Shape.Kind.LIST);
            case MAP -> shape(type, Shape.Kind.HASH);
            case OBJECT -> shape(type, marker || type.isDynamic() ? Shape.Kind.UNKNOWN : Shape.Kind.OBJECT);
            case JSON, ANY -> plain ? Type.ANY : shape(type, Shape.Kind.UNKNOWN);
        };
        boolean hasVariants = kind == ValueKind.OBJECT || kind == ValueKind.LIST || kind == ValueKind.MAP;
        for (JavaType subtype : hasVariants ? type.subtypes() : List.<JavaType>of()) {
            own = own.or(of(subtype));
        }
        return own;
    }

    private static Type shape(JavaType type, Shape.Kind kind) {
        return Type.of(new JavaShape(type, kind));
    }

    private Type entry(JavaType type) {
        JavaType.Member key = type.member("key", false);
        JavaType.Member value = type.member("value", false);
        // An application's own entry class may hold itself, and have other members too.
        return key == null || value == null || type.rawClass() != Map.Entry.class
                ? Type.ANY
                : Type.of(new PairShape(of(key.type()), of(value.type()), true));
    }

    /** Returns null if the class does not show the member. */
    @Nullable
    Type member(JavaType owner, String name) {
        MemberKey key = new MemberKey(owner, name);
        Type type = members.get(key);
        JavaType.Member member = type != null ? null : owner.member(name, restricted);
        if (member != null) {
            type = member.keyType() == null ? of(member.type()) : Type.of(new KeyedShape(of(member.type())));
            members.put(key, type);
        }
        return type;
    }
}
