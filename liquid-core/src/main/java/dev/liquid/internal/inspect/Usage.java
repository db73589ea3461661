package dev.liquid.internal.inspect;

import dev.liquid.internal.text.Source;
import java.util.HashSet;
import java.util.Set;

/** Which variables the templates of one inspection read and test, wherever and on whatever way. */
final class Usage {
    private record Use(Source source, String name) {}

    private final Set<Use> read = new HashSet<>();
    private final Set<Use> tested = new HashSet<>();
    private final Set<String> readAnywhere = new HashSet<>();

    /** What includes, layouts and blocks read, which their callers may have assigned. */
    private final Set<String> readOfCallers = new HashSet<>();

    private final Set<Source> readingAny = new HashSet<>();
    private final Set<String> inTags = new HashSet<>();
    private boolean anyReadOfCallers;

    void read(String name, boolean isTest, Body body) {
        Use use = new Use(body.tree().source(), name);
        read.add(use);
        readAnywhere.add(name);
        if (isTest) {
            tested.add(use);
        }
        if (body.role() != Body.Role.ROOT) {
            readOfCallers.add(name);
        }
    }

    /** Notes a read by a computed name, or by a template that is not known. */
    void readAny(Body body) {
        readingAny.add(body.tree().source());
        anyReadOfCallers |= body.role() != Body.Role.ROOT;
    }

    /** Notes a word in an application's tag, which may read or set a variable of that name without saying so. */
    void mentionInTag(String word, Body body) {
        read(word, false, body);
        inTags.add(word);
    }

    boolean mayBeSetByTag(String name) {
        return inTags.contains(name);
    }

    boolean isReadIn(Source source, String name) {
        return read.contains(new Use(source, name));
    }

    /** Whether a template has it in a condition or before {@code default}, and so counts on its absence. */
    boolean isTested(Source source, String name) {
        return tested.contains(new Use(source, name));
    }

    /** Whether anything can read a variable that a body assigns. */
    boolean isRead(String name, Body body) {
        Source source = body.tree().source();
        return isReadIn(source, name)
                || readingAny.contains(source)
                || anyReadOfCallers
                || readOfCallers.contains(name)
                || (body.role() != Body.Role.ROOT && (readAnywhere.contains(name) || !readingAny.isEmpty()));
    }
}
