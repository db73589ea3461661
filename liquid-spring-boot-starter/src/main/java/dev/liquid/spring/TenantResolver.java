package dev.liquid.spring;

import org.jspecify.annotations.Nullable;

/**
 * A bean that names the tenant whose templates are used. It is asked whenever a template is fetched from the {@code
 * Liquid} bean, on the caller's thread, so also outside a request. {@code Liquid.forTenant} bypasses it.
 */
@FunctionalInterface
public interface TenantResolver {
    /** Returns the current tenant's id, or null for the shared templates alone. */
    @Nullable
    String currentTenant();
}
