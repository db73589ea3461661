package dev.liquid.internal.complete;

import dev.liquid.analysis.ModelReference;
import dev.liquid.analysis.ModelReference.Entry;
import dev.liquid.internal.inspect.Sight;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.types.JavaShape;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.Named;
import dev.liquid.internal.types.Shape;
import dev.liquid.internal.types.Type;
import dev.liquid.internal.types.TypeNames;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Makes the reference of a model from the variables that a template has at its start. */
public final class References {
    private References() {}

    public static ModelReference of(Vocabulary vocabulary, Sight sight, List<Named> ofAllCalls) {
        JavaTypes view = sight.view();
        List<Named> variables = List.copyOf(ofAllCalls.stream()
                .collect(Collectors.toMap(Named::name, each -> each, Named::or, TreeMap::new))
                .values());
        Map<String, Type> classes = new TreeMap<>();
        for (Shape shape :
                TypeNames.reachableShapes(variables.stream().map(Named::type).toList(), view)) {
            if (shape instanceof JavaShape java && java.isNamed(view)) {
                // Page<Order> and Page<Customer> have one name, and so one entry.
                classes.merge(java.name(view), java.withSubtypes(view), Type::or);
            }
        }
        return new ModelReference(
                entries(variables, view),
                classes.entrySet().stream()
                        .map(each -> type(each.getKey(), each.getValue(), view))
                        .toList(),
                entries(vocabulary.filters(Type.ANY, sight), view),
                vocabulary.tagNames().stream()
                        .map(name -> entry(name, "", vocabulary.helpOfTag(name)))
                        .toList());
    }

    private static ModelReference.Type type(String name, Type type, JavaTypes view) {
        List<Named> constants = type.constants();
        // An enum is text, and that has no need of a list of members.
        List<Named> members = type.listing(view).stream()
                .filter(member -> constants.isEmpty() || type.member(member.name(), false, view) != null)
                .toList();
        return new ModelReference.Type(
                name,
                type.help(view).description(),
                entries(members, view),
                constants.stream()
                        .map(constant -> entry(constant.name(), name, constant.help()))
                        .toList());
    }

    private static List<Entry> entries(List<Named> all, JavaTypes view) {
        return all.stream()
                .filter(Named::listed)
                .sorted(Comparator.comparing(Named::name))
                .map(each -> entry(each.name(), each.type().name(view), each.help()))
                .toList();
    }

    private static Entry entry(String name, String type, Help help) {
        return new Entry(name, type, help.description(), help.example(), help.output());
    }
}
