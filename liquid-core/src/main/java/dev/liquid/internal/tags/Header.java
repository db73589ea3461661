package dev.liquid.internal.tags;

import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks the parts out of a tag's terms. */
record Header(List<Term> terms) {
    static Header of(Item.TagUse tag) {
        return new Header(tag.head().terms());
    }

    /** Returns the name that the tag defines, if any. */
    Optional<String> name() {
        return terms.stream()
                .filter(Term.Name.class::isInstance)
                .map(term -> ((Term.Name) term).name())
                .findFirst();
    }

    Optional<Term.Keyword> option(String name) {
        return keywords(true).filter(keyword -> keyword.name().equals(name)).findFirst();
    }

    /** Returns the {@code name: value} pairs. A name that comes twice keeps its first place and its last value. */
    Map<String, Term> attributes() {
        Map<String, Term> attributes = new LinkedHashMap<>();
        keywords(false).forEach(keyword -> attributes.put(keyword.name(), Objects.requireNonNull(keyword.value())));
        return attributes;
    }

    private Stream<Term.Keyword> keywords(boolean options) {
        return terms.stream()
                .filter(Term.Keyword.class::isInstance)
                .map(Term.Keyword.class::cast)
                .filter(keyword -> keyword.option() == options);
    }
}
