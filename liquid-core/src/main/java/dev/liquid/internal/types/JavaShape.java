package dev.liquid.internal.types;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.internal.reflect.DropMembers;
import dev.liquid.internal.reflect.JavaType;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The objects of a Java type. Its members and items are looked up only when asked for, so a type can hold itself. */
public record JavaShape(JavaType type, Kind kind) implements Shape {
    public Class<?> rawClass() {
        return type.rawClass();
    }

    /** Returns the names of an enum's constants. */
    public List<String> constants() {
        return type.enumNames();
    }

    boolean hasMembers(JavaTypes view) {
        return !type.members(view.isRestricted()).isEmpty();
    }

    boolean isRelatedTo(JavaShape other) {
        return rawClass().isAssignableFrom(other.rawClass()) || other.rawClass().isAssignableFrom(rawClass());
    }

    /** Whether a shape is a subtype of a sealed one. */
    static boolean isVariant(Shape shape, Shape of) {
        return shape instanceof JavaShape sub
                && of instanceof JavaShape sealed
                && sealed.rawClass().isSealed()
                && sealed.rawClass() != sub.rawClass()
                && sealed.rawClass().isAssignableFrom(sub.rawClass());
    }

    /** Whether the template sees nothing of the class itself. Then it is not even told the name. */
    private boolean isClosed(JavaTypes view) {
        return view.isRestricted() && !rawClass().isEnum() && !DropMembers.isShownEverywhere(rawClass());
    }

    @Override
    public String name(JavaTypes view) {
        boolean ofJdk = rawClass().isArray() || rawClass().getName().startsWith("java.");
        if (kind == Kind.LIST && (ofJdk || isClosed(view))) {
            // A list class of the application may hold itself.
            return ofJdk ? ListShape.nameOf(view.of(type.itemType()), view) : "list";
        }
        return kind == Kind.HASH ? "hash" : isClosed(view) ? "object" : className();
    }

    private String className() {
        ShownAs shown = rawClass().getAnnotation(ShownAs.class);
        return shown == null ? rawClass().getSimpleName() : shown.value();
    }

    @Override
    public @Nullable Type member(String name, boolean dotted, JavaTypes view) {
        Type own = view.member(type, name);
        return switch (kind) {
            case UNKNOWN -> own == null ? Type.ANY : own.or(Type.ANY);
            case HASH -> {
                Type command = ListShape.command(name, dotted && !name.equals("last"), pair(view));
                yield element(null, view).or(own != null ? own : Objects.requireNonNullElse(command, Type.NIL));
            }
            case LIST -> own != null ? own : ListShape.command(name, dotted, element(null, view));
            case TEXT -> own != null ? own : Basic.TEXT.member(name, dotted, view);
            case NUMBER -> own != null ? own : Basic.NUMBER.member(name, dotted, view);
            case OBJECT, BOOLEAN, DATE -> own == null && mayBeDrop(view) ? Type.ANY : own;
        };
    }

    /** The class behind an interface can be a drop, and show what the interface does not. */
    private boolean mayBeDrop(JavaTypes view) {
        return isClosed(view)
                && Modifier.isAbstract(rawClass().getModifiers())
                && !rawClass().isSealed();
    }

    @Override
    public Type element(@Nullable Number index, JavaTypes view) {
        return kind == Kind.LIST || kind == Kind.HASH ? view.of(type.itemType()) : Type.ANY;
    }

    @Override
    public @Nullable Type item(JavaTypes view) {
        return kind == Kind.HASH ? pair(view) : kind == Kind.LIST || kind == Kind.UNKNOWN ? element(null, view) : null;
    }

    private Type pair(JavaTypes view) {
        return Type.of(new PairShape(view.of(type.keyType()), element(null, view), false));
    }

    @Override
    public Collection<String> memberNames(JavaTypes view) {
        List<String> names = new ArrayList<>(kind == Kind.LIST || kind == Kind.TEXT ? ListShape.COMMANDS : List.of());
        for (JavaType.Member member : type.members(view.isRestricted())) {
            names.add(member.name());
            for (String other : List.of(Strings.snakeCase(member.name()), camelCase(member.name()))) {
                if (!other.equals(member.name()) && view.member(type, other) != null) {
                    names.add(other);
                }
            }
        }
        return names;
    }

    @Override
    public List<Named> listing(JavaTypes view) {
        List<Named> members = new ArrayList<>();
        List<String> names = new ArrayList<>(memberNames(view));
        if (kind == Kind.HASH) {
            names.add("size");
        }
        for (String name : names.stream().distinct().toList()) {
            JavaType.Member own = type.member(name, view.isRestricted());
            Type held = own == null && kind == Kind.HASH ? Type.NUMBER : member(name, true, view);
            if (held != null) {
                members.add(
                        own == null
                                ? new Named(name, held, helpOf(name))
                                : new Named(
                                        name,
                                        held,
                                        MemberHelp.of(type.descriptionOf(name)),
                                        own.name().equals(name)));
            }
        }
        return members;
    }

    /** Whether authors know it by the name of its class. */
    public boolean isNamed(JavaTypes view) {
        return name(view).equals(className());
    }

    public Type withSubtypes(JavaTypes view) {
        return view.of(type);
    }

    @Override
    public Help help(JavaTypes view) {
        return isClosed(view) ? Help.NONE : MemberHelp.of(rawClass().getAnnotation(LiquidDescription.class));
    }

    Help helpOfConstant(String name) {
        return MemberHelp.of(type.descriptionOfConstant(name));
    }

    private static String camelCase(String name) {
        StringBuilder camel = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            boolean joins = name.charAt(i) == '_' && i > 0 && i + 1 < name.length();
            camel.append(joins ? Character.toUpperCase(name.charAt(++i)) : name.charAt(i));
        }
        return camel.toString();
    }

    @Override
    public String whyHidden(String name, JavaTypes view) {
        if (kind == Kind.LIST && name.equals("empty")) {
            return " Test a list with '== empty'.";
        }
        if (view.isRestricted()) {
            // The same words whether the member exists or not, so that an author cannot probe for names.
            return kind == Kind.OBJECT && isClosed(view)
                    ? " An untrusted template, or any under Exposure.ANNOTATED, sees only what the application shows with"
                            + " @LiquidDrop, @LiquidProperty or @LiquidMember."
                    : "";
        }
        JavaType.Hidden hidden = type.whyHidden(name, false);
        if (hidden == null) {
            boolean open = kind == Kind.OBJECT
                    && Modifier.isAbstract(rawClass().getModifiers())
                    && !rawClass().isSealed();
            return open && Suggestions.didYouMean(name, memberNames(view)).isEmpty()
                    ? " If a subtype has it, seal " + name(view) + " or add the member with @LiquidMember."
                    : "";
        }
        return " " + hidden.description()
                + switch (hidden.reason()) {
                    case NOT_A_GETTER -> " is no getter. Rename it, or put @LiquidMember on it.";
                    case NOT_PUBLIC -> " is not public. Give it a public getter.";
                    case NOT_MARKED ->
                        " is hidden: @LiquidDrop, or one @LiquidProperty, makes a class a drop, which shows only its"
                                + " marked members. Put @LiquidProperty on it.";
                    case FRAMEWORK, RESTRICTED -> " is not shown to templates. A @LiquidMember method can show it.";
                };
    }
}
