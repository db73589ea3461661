package dev.liquid.internal.syntax;

import dev.liquid.internal.text.Source;
import java.util.List;

/**
 * What stands between a tag or branch and the next branch or the end tag.
 *
 * @param opener the tag or branch before it
 * @param statements empty if the content is not parsed, as in {@code raw}
 */
public record Section(Token opener, List<Statement> statements, int end) {
    /** Returns the content as it is written. */
    public String text(Source source) {
        return source.text().substring(opener.end(), end);
    }
}
