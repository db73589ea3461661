package dev.liquid.internal.runtime;

import dev.liquid.internal.escape.UrlSchemes;
import dev.liquid.internal.output.Links;
import dev.liquid.internal.plan.Location;
import org.jspecify.annotations.Nullable;

/** Lets through the schemes that the application has added, and warns of each address that is refused. */
final class RenderLinks implements Links {
    private final Render render;
    private @Nullable Frame frame;
    private @Nullable Location output;

    RenderLinks(Render render) {
        this.render = render;
    }

    /** The static text after an output can still complete its scheme, so the output is remembered until the next one. */
    void notePrinting(Frame printing, Location at) {
        frame = printing;
        output = at;
    }

    @Override
    public boolean allows(String scheme) {
        return render.environment.urlSchemes().contains(scheme);
    }

    @Override
    public void refused(String scheme) {
        if (frame != null && output != null) {
            render.failures().warn(frame, output.offset(), output.length(), () -> message(scheme));
        }
    }

    static String message(String scheme) {
        boolean known = UrlSchemes.isValid(scheme);
        String remedy = known && !UrlSchemes.runsScripts(scheme)
                ? " To allow it, add it to urlSchemes or liquid.url-schemes."
                : "";
        return "An address with " + (known ? "the scheme '" + scheme + "'" : "an unknown scheme")
                + " was replaced by about:invalid." + remedy;
    }
}
