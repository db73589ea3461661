package dev.liquid.loaders;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Templates in a map, by exact name. */
final class MapLoader implements TemplateLoader {
    private final Map<String, String> templates;

    MapLoader(Map<String, String> templates) {
        this.templates = Objects.requireNonNull(templates, "templates");
    }

    @Override
    public Optional<TemplateSource> load(String name) {
        return Optional.ofNullable(templates.get(name)).map(TemplateSource::of);
    }

    @Override
    public String describe(String name) {
        return "'" + name + "' in the map of templates";
    }

    @Override
    public boolean isSameTemplate(String name, String other) {
        return name.equals(other);
    }

    @Override
    public Collection<String> names() {
        return List.copyOf(templates.keySet());
    }
}
