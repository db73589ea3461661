package dev.liquid.internal.loading;

import org.jspecify.annotations.Nullable;

/**
 * For whom templates are looked up.
 *
 * @param preview a theme that stands in for the tenant's live one: a draft, or a version that has been pinned
 * @param allowsFallbacks whether required loaders and themes that cannot be asked are passed over, as for an error page
 */
public record LoadContext(@Nullable String tenant, @Nullable PinnedTheme preview, boolean allowsFallbacks) {}
