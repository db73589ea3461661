package dev.liquid.internal.analysis;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.text.Fault;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The partials and layouts that one page reaches. Each is loaded and parsed once, and fails only once. */
public final class Partials {
    private record Key(String name, Lookup lookup) {}

    private final Function<Callee, Tree> loader;
    private final Map<Key, Tree> loaded = new HashMap<>();
    private final Map<Key, RuntimeException> failed = new HashMap<>();

    public Partials(Function<Callee, Tree> loader) {
        this.loader = loader;
    }

    /** Throws a {@link Fault} if it is missing, and a {@link LiquidException} if it is broken. */
    public Tree load(Callee callee) {
        Key key = new Key(callee.name(), callee.lookup());
        RuntimeException failure = failed.get(key);
        if (failure != null) {
            throw failure;
        }
        try {
            return loaded.computeIfAbsent(key, any -> loader.apply(callee));
        } catch (Fault | LiquidException e) {
            failed.put(key, e);
            throw e;
        }
    }

    public boolean hasAnswered(Callee callee) {
        Key key = new Key(callee.name(), callee.lookup());
        return loaded.containsKey(key) || failed.containsKey(key);
    }
}
