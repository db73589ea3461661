package dev.liquid.analysis;

import java.util.List;

/**
 * All that the templates of one model can use, as data for a page of help. Each list is sorted by name, except an enum's
 * constants. The texts are plain, not HTML, and empty where there is nothing to say.
 *
 * @param variables the model's variables and the globals
 * @param types the classes that those reach, under the names that {@link Entry#type()} has for them
 * @param filters the engine's filters, each with the type of its result
 * @param tags the engine's tags
 */
public record ModelReference(List<Entry> variables, List<Type> types, List<Entry> filters, List<Entry> tags) {
    /** Copies the lists. */
    public ModelReference {
        variables = List.copyOf(variables);
        types = List.copyOf(types);
        filters = List.copyOf(filters);
        tags = List.copyOf(tags);
    }

    /**
     * A variable, member, constant, filter or tag.
     *
     * @param name how a template writes it
     * @param type as in {@link Completion#type()}
     * @param description one sentence
     * @param example a template that uses it
     * @param output what the example prints
     */
    public record Entry(String name, String type, String description, String example, String output) {}

    /**
     * A class as templates see it.
     *
     * @param name its simple name
     * @param description one sentence
     * @param members what a template can read of it
     * @param constants those of an enum
     */
    public record Type(String name, String description, List<Entry> members, List<Entry> constants) {
        /** Copies the lists. */
        public Type {
            members = List.copyOf(members);
            constants = List.copyOf(constants);
        }
    }
}
