package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.Tag;
import dev.liquid.extensions.TagContext;
import dev.liquid.internal.inspect.CheckedTag;
import dev.liquid.internal.inspect.TagUse;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.types.JavaShape;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.Named;
import dev.liquid.internal.types.Shape;
import dev.liquid.internal.types.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The variable {@code form} as an inspection sees it: its fields are those of its model's class.
 *
 * @param model the type of the object that the form is bound to
 */
record FormShape(Type model) implements Shape {
    /** Returns the renderer of {@code form}, which gives its body this shape. */
    static Tag.Renderer ofForm(Tag.Renderer renderer) {
        return new Checked(renderer, use -> {
            Expression model = use.keyword("model");
            return Map.of(
                    FormDrop.VARIABLE,
                    Type.of(new FormShape(model == null ? Type.ANY : use.variable(model)))
                            .declaredIf(true));
        });
    }

    /** Returns the renderer of a tag whose first argument names a field of the form around it. */
    static Tag.Renderer ofField(Tag.Renderer renderer) {
        return new Checked(renderer, use -> {
            Type form = use.variable(FormDrop.VARIABLE);
            Expression name = use.positional(0);
            if (name != null) {
                Type model = form.map(shape -> shape instanceof FormShape own ? own.model : Type.ANY);
                use.checkText(name, path -> {
                    String wrong = new Fields(model).whyNoField(path, use.view());
                    return wrong == null ? null : "Unknown field '" + path + "': " + wrong;
                });
            }
            return Map.of();
        });
    }

    private record Checked(Tag.Renderer renderer, CheckedTag checks) implements Tag.Renderer, CheckedTag {
        @Override
        public void render(TagContext context) {
            renderer.render(context);
        }

        @Override
        public Map<String, Type> check(TagUse use) {
            return checks.check(use);
        }
    }

    @Override
    public Kind kind() {
        return Kind.OBJECT;
    }

    @Override
    public String name(JavaTypes view) {
        return FormDrop.VARIABLE;
    }

    @Override
    public @Nullable Type member(String name, boolean dotted, JavaTypes view) {
        return name.equals("fields")
                ? Type.of(new Fields(model))
                : view.of(FormDrop.class).member(name, dotted, view);
    }

    @Override
    public Collection<String> memberNames(JavaTypes view) {
        return view.of(FormDrop.class).memberNames(view);
    }

    @Override
    public List<Named> listing(JavaTypes view) {
        return view.of(FormDrop.class).listing(view).stream()
                .map(member -> member.name().equals("fields")
                        ? new Named("fields", Type.of(new Fields(model)), member.help())
                        : member)
                .toList();
    }

    @Override
    public Help help(JavaTypes view) {
        return view.of(FormDrop.class).help(view);
    }

    /** {@code form.fields}. */
    private record Fields(Type model) implements Shape {
        @Override
        public Kind kind() {
            return Kind.OBJECT;
        }

        @Override
        public String name(JavaTypes view) {
            return model.name(view);
        }

        @Override
        public @Nullable Type member(String path, boolean dotted, JavaTypes view) {
            return whyNoField(path, view) == null ? element(null, view) : null;
        }

        @Override
        public Type element(@Nullable Number index, JavaTypes view) {
            return view.of(FormField.class);
        }

        @Override
        public Collection<String> memberNames(JavaTypes view) {
            return model.memberNames(view);
        }

        @Override
        public List<Named> listing(JavaTypes view) {
            return model.listing(view).stream()
                    .map(member -> new Named(member.name(), element(null, view), member.help(), member.listed()))
                    .toList();
        }

        @Override
        public String whyHidden(String path, JavaTypes view) {
            return path.contains(".") || path.contains("[") ? " " + whyNoField(path, view) : "";
        }

        /** Follows a path as {@link FieldPath} does. Returns null if it can be a field. */
        @Nullable
        String whyNoField(String path, JavaTypes view) {
            Type type = model;
            Matcher step = FieldPath.STEP.matcher(path).useAnchoringBounds(false);
            for (int at = 0; at < path.length(); at = step.end()) {
                if (!step.region(at, path.length()).lookingAt()) {
                    return "Write a field as 'email', 'address.city' or 'lines[0].quantity'.";
                }
                String property = step.group(1);
                Type next = property == null
                        ? type.map(shape -> shape.element(null, view))
                        : type.member(property, false, view);
                if (next == null) {
                    // Spring also binds what a template cannot read, such as a password without a getter.
                    boolean bound = type.shapes().stream()
                            .anyMatch(shape ->
                                    shape instanceof JavaShape java && FieldPath.isDeclared(java.rawClass(), property));
                    return bound ? null : type.lacks(property, view);
                }
                type = next;
            }
            return null;
        }
    }
}
