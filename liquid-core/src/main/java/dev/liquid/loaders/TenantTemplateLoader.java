package dev.liquid.loaders;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A loader with templates for each tenant. The engine asks for the tenant's template first, and then for the shared one. */
@FunctionalInterface
public interface TenantTemplateLoader extends TemplateLoader {
    /** Returns a tenant's own template or, if {@code tenant} is null, the shared one. Empty if there is none. */
    Optional<TemplateSource> load(@Nullable String tenant, String name) throws IOException;

    @Override
    default Optional<TemplateSource> load(String name) throws IOException {
        return load(null, name);
    }

    @Override
    default TenantTemplateLoader untrusted() {
        return new MarkedLoader.ForTenants(this, MarkedLoader.Mark.UNTRUSTED);
    }

    @Override
    default TenantTemplateLoader required() {
        return new MarkedLoader.ForTenants(this, MarkedLoader.Mark.REQUIRED);
    }
}
