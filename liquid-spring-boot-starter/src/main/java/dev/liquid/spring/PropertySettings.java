package dev.liquid.spring;

import dev.liquid.Liquid;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.ThemeLoader;
import dev.liquid.loaders.WeightedTemplateCache;
import dev.liquid.options.Exposure;
import dev.liquid.options.Limits;
import dev.liquid.spring.internal.templates.SpecCache;
import dev.liquid.spring.internal.templates.TemplateFolder;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.unit.DataSize;

/** Turns the properties into settings of the engine. */
final class PropertySettings {
    private PropertySettings() {}

    static TemplateLoader folderOf(LiquidProperties properties, ResourceLoader resources) {
        return TemplateFolder.loader(
                properties.getPrefix(), properties.getSuffix(), properties.getCharset(), resources);
    }

    static TemplateCache cacheOf(LiquidProperties.Cache cache) {
        DataSize size = cache.getMaxSize();
        if (size != null && size.isNegative()) {
            throw new InvalidConfigurationPropertyValueException(
                    "liquid.cache.max-size", size, "It cannot be negative.");
        }
        return new SpecCache(cache.getSpec(), size == null ? WeightedTemplateCache.defaultMaxBytes() : size.toBytes());
    }

    static void setThemes(Liquid.Builder builder, ThemeLoader themes, ThemeProperties properties) {
        set(
                builder.themes(themes),
                "liquid.themes.cache-size",
                properties.getCacheSize(),
                (to, size) -> to.themes(themes, size.toBytes()));
    }

    static Liquid.Builder builderOf(LiquidProperties properties) {
        boolean untrusted = properties.isUntrusted();
        Limits limits = untrusted ? Limits.untrusted() : Limits.defaults();
        Liquid.Builder builder = (untrusted ? Liquid.builder().untrusted() : Liquid.builder())
                .syntax(properties.getSyntax())
                .onError(properties.getOnError())
                .flavor(properties.getFlavor())
                .exposure(untrusted ? Exposure.ANNOTATED : properties.getExposure())
                .escaping(properties.getEscaping())
                .urlSchemes(properties.getUrlSchemes().toArray(String[]::new))
                .whitespace(properties.getWhitespace())
                .strictFilters(properties.isStrictFilters())
                .strictVariables(properties.isStrictVariables())
                .strictMembers(properties.isStrictMembers())
                .locale(properties.getLocale())
                .globals(withLists(properties.getGlobals()))
                .limits(override(limits, properties.getLimits(), "liquid.limits."))
                .untrustedLimits(
                        override(Limits.untrusted(), properties.getUntrustedLimits(), "liquid.untrusted-limits."));
        ZoneId zone = properties.getTimeZone();
        if (zone != null) {
            builder.clock(Clock.system(zone));
        }
        Duration age = properties.getCache().getRevalidateAfter();
        return set(builder, "liquid.cache.revalidate-after", age, Liquid.Builder::revalidateAfter);
    }

    private static Limits override(Limits base, LiquidProperties.Limits values, String prefix) {
        Limits limits = base;
        limits = set(
                limits,
                prefix + "template-size",
                values.getTemplateSize(),
                (to, size) -> to.withTemplateSize(size.toBytes()));
        limits = set(limits, prefix + "nesting", values.getNesting(), Limits::withNesting);
        limits = set(
                limits,
                prefix + "output-size",
                values.getOutputSize(),
                (to, size) -> to.withOutputSize(size.toBytes()));
        limits = set(limits, prefix + "steps", values.getSteps(), Limits::withSteps);
        limits = set(limits, prefix + "time", values.getTime(), Limits::withTime);
        limits = set(limits, prefix + "memory", values.getMemory(), (to, size) -> to.withMemory(size.toBytes()));
        return set(limits, prefix + "digits", values.getDigits(), Limits::withDigits);
    }

    /** Applies a value if it is set. One that the engine refuses is reported under its property's name. */
    private static <T, V> T set(T target, String property, @Nullable V value, BiFunction<T, V, T> setter) {
        try {
            return value == null ? target : setter.apply(target, value);
        } catch (IllegalArgumentException refused) {
            throw new InvalidConfigurationPropertyValueException(property, value, refused.getMessage());
        }
    }

    private static Map<String, Object> withLists(Map<?, ?> bound) {
        Map<String, Object> values = new LinkedHashMap<>();
        bound.forEach((key, value) ->
                values.put(key.toString(), value instanceof Map<?, ?> map ? listOrMap(map) : value));
        return values;
    }

    /** Boot binds a list below an untyped map as a map with the keys 0, 1, 2 and so on. */
    private static Object listOrMap(Map<?, ?> bound) {
        Map<String, Object> map = withLists(bound);
        List<String> indexes =
                IntStream.range(0, map.size()).mapToObj(Integer::toString).toList();
        if (map.isEmpty() || !map.keySet().containsAll(indexes)) {
            return map;
        }
        List<@Nullable Object> list = new ArrayList<>();
        indexes.forEach(index -> list.add(map.get(index)));
        return list;
    }
}
