package dev.liquid.internal.loading;

import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.text.Source;
import dev.liquid.options.Limits;

/** What loading needs of the engine's compiler. */
public interface TemplateCompiler {
    Limits limits(boolean untrusted);

    BoundTemplate compile(Source source, boolean untrusted);
}
