package dev.liquid.spring.internal.templates;

import dev.liquid.loaders.TemplateLoader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Objects;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ResourceUtils;

/** Picks the loader for {@code liquid.prefix}. */
public final class TemplateFolder {
    private TemplateFolder() {}

    public static TemplateLoader loader(String prefix, String suffix, Charset charset, ResourceLoader resources) {
        if (prefix.startsWith("classpath:") || prefix.startsWith("classpath*:")) {
            ClassLoader classes =
                    Objects.requireNonNullElse(resources.getClassLoader(), TemplateFolder.class.getClassLoader());
            return TemplateLoader.classpath(prefix.substring(prefix.indexOf(':') + 1), suffix, charset, classes);
        }
        if (!prefix.startsWith(ResourceUtils.FILE_URL_PREFIX)) {
            return new ResourceTemplateLoader(prefix.endsWith("/") ? prefix : prefix + "/", suffix, charset, resources);
        }
        try {
            return TemplateLoader.directory(ResourceUtils.getFile(prefix).toPath(), suffix, charset);
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidConfigurationPropertyValueException("liquid.prefix", prefix, e.getMessage());
        }
    }
}
