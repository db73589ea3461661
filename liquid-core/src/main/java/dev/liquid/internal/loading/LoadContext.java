package dev.liquid.internal.loading;

import org.jspecify.annotations.Nullable;

/**
 * For whom templates are looked up.
 *
 * @param preview a theme that stands in for the tenant's own
 * @param allowsFallbacks whether required loaders and themes that cannot be asked are passed over, as for an error page
 */
public record LoadContext(@Nullable String tenant, @Nullable PinnedTheme preview, boolean allowsFallbacks) {}
