package dev.liquid.internal.inspect;

import dev.liquid.internal.types.Type;
import java.util.Map;

/** What the renderer of one of the starter's tags also implements, so that an inspection can check its uses. */
public interface CheckedTag {
    /** Returns the types of the variables that the tag gives its body. */
    Map<String, Type> check(TagUse use);
}
