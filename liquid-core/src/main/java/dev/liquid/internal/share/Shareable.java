package dev.liquid.internal.share;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a template that says nothing of the template that it is in, so that another can use it too. */
public interface Shareable {
    /** Returns all that it was made of. Two of one class with equal parts must behave alike. */
    List<? extends @Nullable Object> parts();
}
