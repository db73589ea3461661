package dev.liquid.internal.complete;

import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Completion.Kind;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.Named;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the completions that begin with what has been typed, in either case, each label once. */
final class Offers {
    private final String typed;
    private final int start;
    private final Map<String, Completion> byLabel = new LinkedHashMap<>();

    Offers(String text, int start, int cursor) {
        this.typed = text.substring(start, cursor);
        this.start = start;
    }

    private boolean matches(String name) {
        return name.regionMatches(true, 0, typed, 0, typed.length());
    }

    void add(String name, Kind kind, Help help) {
        add(name, "", kind, "", help);
    }

    void add(String name, String quote, Kind kind, String type, Help help) {
        if (matches(name)) {
            String label = quote + name + quote;
            byLabel.putIfAbsent(label, new Completion(label, kind, type, help.description(), help.example(), start));
        }
    }

    void words(Kind kind, String... words) {
        for (String word : words) {
            add(word, kind, TagHelp.ofWord(word));
        }
    }

    /** One that is not listed needs some typed letters, which do not fit its listed spelling. */
    void addAll(List<Named> all, String quote, Kind kind, JavaTypes view) {
        Set<String> offered = new HashSet<>();
        for (Named each : all) {
            if (each.listed() && matches(each.name())) {
                offered.add(Strings.snakeCase(each.name()));
                add(each.name(), quote, kind, each.type().name(view), each.help());
            }
        }
        for (Named each : typed.isEmpty() ? List.<Named>of() : all) {
            if (!each.listed() && matches(each.name()) && offered.add(Strings.snakeCase(each.name()))) {
                add(each.name(), quote, kind, each.type().name(view), each.help());
            }
        }
    }

    boolean isEmpty() {
        return byLabel.isEmpty();
    }

    List<Completion> toList() {
        return List.copyOf(byLabel.values());
    }
}
