package dev.liquid.internal.loading;

import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.text.Source;
import dev.liquid.options.Limits;

/** What loading needs of the engine's compiler. */
public interface TemplateCompiler {
    Limits limits(boolean untrusted);

    /** Returns the template of a source, which may be the very one that another tenant has. */
    BoundTemplate compileOnce(Source source, boolean untrusted);
}
