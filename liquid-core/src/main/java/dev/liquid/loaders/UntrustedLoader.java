package dev.liquid.loaders;

import java.io.IOException;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Marks every template of another loader as untrusted. */
class UntrustedLoader implements TemplateLoader {
    private final TemplateLoader loader;

    UntrustedLoader(TemplateLoader loader) {
        this.loader = loader;
    }

    @Override
    public Optional<TemplateSource> load(String name) throws IOException {
        return loader.load(name).map(TemplateSource::untrusted);
    }

    @Override
    public String describe(String name) {
        return loader.describe(name);
    }

    @Override
    public boolean isSameTemplate(String name, String other) {
        return loader.isSameTemplate(name, other);
    }

    @Override
    public Collection<String> names() throws IOException {
        return loader.names();
    }

    @Override
    public boolean canChange() {
        return loader.canChange();
    }

    static final class ForTenants extends UntrustedLoader implements TenantTemplateLoader {
        private final TenantTemplateLoader tenants;

        ForTenants(TenantTemplateLoader tenants) {
            super(tenants);
            this.tenants = tenants;
        }

        @Override
        public Optional<TemplateSource> load(@Nullable String tenant, String name) throws IOException {
            return tenants.load(tenant, name).map(TemplateSource::untrusted);
        }
    }
}
