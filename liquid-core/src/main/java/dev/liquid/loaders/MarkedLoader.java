package dev.liquid.loaders;

import java.io.IOException;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Marks another loader as untrusted or as required, and passes all else on to it. */
class MarkedLoader implements TemplateLoader {
    enum Mark {
        UNTRUSTED,
        REQUIRED
    }

    private final TemplateLoader loader;
    private final Mark mark;

    private MarkedLoader(TemplateLoader loader, Mark mark) {
        this.loader = loader;
        this.mark = mark;
    }

    static TemplateLoader of(TemplateLoader loader, Mark mark) {
        return loader instanceof TenantTemplateLoader tenants
                ? new ForTenants(tenants, mark)
                : new MarkedLoader(loader, mark);
    }

    @Override
    public Optional<TemplateSource> load(String name) throws IOException {
        return marked(loader.load(name));
    }

    final Optional<TemplateSource> marked(Optional<TemplateSource> source) {
        return mark == Mark.UNTRUSTED ? source.map(TemplateSource::untrusted) : source;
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

    @Override
    public boolean isRequired() {
        return mark == Mark.REQUIRED || loader.isRequired();
    }

    @Override
    public Optional<TemplateLoader> borrowing() {
        return loader.borrowing().map(borrowing -> of(borrowing, mark));
    }

    static final class ForTenants extends MarkedLoader implements TenantTemplateLoader {
        private final TenantTemplateLoader tenants;

        ForTenants(TenantTemplateLoader tenants, Mark mark) {
            super(tenants, mark);
            this.tenants = tenants;
        }

        @Override
        public Optional<TemplateSource> load(@Nullable String tenant, String name) throws IOException {
            return marked(tenants.load(tenant, name));
        }
    }
}
