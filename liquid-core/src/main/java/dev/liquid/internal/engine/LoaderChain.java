package dev.liquid.internal.engine;

import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.TemplateFinder;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds templates by asking each loader in turn. */
final class LoaderChain implements TemplateFinder {
    private static final int LONGEST_NAME = 1024;

    private final List<CachedLoader> loaders;
    private final String partialsFolder;

    LoaderChain(List<CachedLoader> loaders, String partialsFolder) {
        this.loaders = loaders;
        this.partialsFolder = partialsFolder;
    }

    /** A loader that cannot be asked is passed over. That is an error only if no other has the template. */
    @Nullable
    BoundTemplate find(String name, @Nullable String tenant) {
        Exception outage = null;
        for (CachedLoader cached : name.length() > LONGEST_NAME ? List.<CachedLoader>of() : loaders) {
            CachedLoader.Answer answer = cached.find(name, tenant);
            if (answer.template() != null) {
                return answer.template();
            }
            outage = outage == null ? answer.outage() : outage;
        }
        if (outage != null) {
            throw Fault.internal("The template could not be loaded: " + outage, outage)
                    .toException(Source.unread(name), List.of());
        }
        return null;
    }

    @Override
    public BoundTemplate load(String name, Lookup lookup, @Nullable String tenant) {
        boolean inFolder = lookup == Lookup.PARTIAL && !partialsFolder.isEmpty();
        BoundTemplate template = inFolder ? find(partialsFolder + name, tenant) : null;
        if (template == null) {
            template = find(name, tenant);
        }
        if (template == null) {
            String shown = Strings.abbreviate(name);
            throw Fault.missingTemplate(
                    name.length() > LONGEST_NAME ? shown : name,
                    () -> explainMissing(shown, inFolder ? List.of(partialsFolder + shown, shown) : List.of(shown)));
        }
        return template;
    }

    private String explainMissing(String name, List<String> tried) {
        if (loaders.isEmpty()) {
            return "The template '" + name + "' cannot be found, because the engine has no loader.";
        }
        List<String> known = new ArrayList<>();
        for (CachedLoader cached : loaders) {
            try {
                cached.loader()
                        .names()
                        .forEach(each -> known.add(
                                tried.size() > 1 && each.startsWith(partialsFolder)
                                        ? each.substring(partialsFolder.length())
                                        : each));
            } catch (IOException | RuntimeException e) {
                // The message is still right without a suggestion.
            }
        }
        String places = tried.stream()
                .flatMap(each -> loaders.stream().map(cached -> cached.loader().describe(each)))
                .collect(Collectors.joining(", "));
        return "The template '" + name + "' was not found." + Suggestions.didYouMean(name, known) + " Tried: " + places;
    }

    List<String> names() {
        Set<String> names = new TreeSet<>();
        for (CachedLoader cached : loaders) {
            try {
                names.addAll(cached.loader().names());
            } catch (IOException e) {
                throw Fault.internal("The templates could not be listed: " + e, e)
                        .toException(Source.unread(null), List.of());
            }
        }
        return List.copyOf(names);
    }

    void evict(@Nullable String name, Predicate<@Nullable String> tenants) {
        loaders.forEach(cached -> cached.evict(name, tenants));
    }
}
