package dev.liquid.spring;

import dev.liquid.loaders.TemplateLoader;
import dev.liquid.spring.internal.view.ViewName;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProvider;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/**
 * Tells Boot which of {@code index}, {@code error} and {@code error/404} exist. Boot asks before there are beans and
 * remembers the answer, so only the application's folder counts.
 */
final class LiquidTemplateAvailabilityProvider implements TemplateAvailabilityProvider {
    @Override
    public boolean isTemplateAvailable(
            String view, Environment environment, ClassLoader classes, ResourceLoader resources) {
        LiquidProperties properties = Binder.get(environment).bindOrCreate("liquid", LiquidProperties.class);
        ViewName name = ViewName.parse(view);
        if (!name.isSafe() || !name.matches(properties.getViewNames())) {
            return false;
        }
        TemplateLoader folder = PropertySettings.folderOf(properties, resources);
        try {
            return folder.load(name.template()).isPresent();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot look for " + folder.describe(name.template()), e);
        }
    }
}
