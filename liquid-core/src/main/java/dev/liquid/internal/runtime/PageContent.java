package dev.liquid.internal.runtime;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.output.Captured;

/** What a page printed outside its blocks, for {@code content_for_layout}. It stays in UTF-8 unless the layout filters it. */
public record PageContent(Captured bytes, EscapeContext end) {}
