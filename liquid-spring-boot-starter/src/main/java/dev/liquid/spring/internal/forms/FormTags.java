package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.Extension;
import dev.liquid.extensions.Registry;
import dev.liquid.spring.internal.helpers.Links;
import dev.liquid.spring.internal.helpers.Messages;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;

/** Adds {@code form}, {@code field} and {@code field_errors} to an engine. It needs neither the servlet API nor Spring MVC. */
public final class FormTags implements Extension {
    private final ApplicationContext beans;
    private final Links links;

    public FormTags(ApplicationContext beans, @Nullable URI baseUrl) {
        this.beans = beans;
        this.links = new Links(baseUrl);
    }

    @Override
    public void register(Registry registry) {
        Messages messages = new Messages(beans);
        registry.tag(new FormTag(beans, links, messages).tag())
                .tag(new FieldTag(beans, messages).tag())
                .tag(FieldErrorsTag.tag());
    }
}
