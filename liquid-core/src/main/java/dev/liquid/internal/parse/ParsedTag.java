package dev.liquid.internal.parse;

import dev.liquid.internal.grammar.Parts;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** One use of a tag, from which its statement is built. */
public final class ParsedTag {
    private final List<Section> sections;
    private final List<Parts> markups;
    private final MarkupReader reader;

    ParsedTag(List<Section> sections, List<Parts> markups, MarkupReader reader) {
        this.sections = sections;
        this.markups = markups;
        this.reader = reader;
    }

    public Token token() {
        return body().opener();
    }

    /** Returns the tag's own section, and then one for each branch. */
    public List<Section> sections() {
        return sections;
    }

    /** Returns a reader, for a tag whose markup the grammar has left alone. */
    public MarkupReader reader() {
        return reader;
    }

    Section body() {
        return sections.get(0);
    }

    Parts markup() {
        return markups.get(0);
    }

    /** Maps each section with its markup, leaving out the first few. */
    <T> List<T> branches(int from, BiFunction<Parts, Section, T> branch) {
        List<T> branches = new ArrayList<>();
        for (int i = from; i < sections.size(); i++) {
            branches.add(branch.apply(markups.get(i), sections.get(i)));
        }
        return List.copyOf(branches);
    }
}
