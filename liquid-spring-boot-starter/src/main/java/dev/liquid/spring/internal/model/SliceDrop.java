package dev.liquid.spring.internal.model;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.internal.types.ShownAs;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.springframework.data.domain.Slice;

/** A slice under Spring Data's own names. A loop over it goes through its content. */
@ShownAs("slice")
public class SliceDrop<T> implements Iterable<T> {
    private final Slice<T> slice;

    SliceDrop(Slice<T> slice) {
        this.slice = slice;
    }

    @Override
    public Iterator<T> iterator() {
        return Collections.unmodifiableList(slice.getContent()).iterator();
    }

    @LiquidDescription(value = "The items on this page.", example = "{{ page.content | join: ', ' }}")
    @LiquidProperty
    public List<T> getContent() {
        return slice.getContent();
    }

    @LiquidDescription(value = "The number of this page, from 0.", example = "{{ page.number | plus: 1 }}")
    @LiquidProperty
    public int getNumber() {
        return slice.getNumber();
    }

    @LiquidDescription(value = "How many items a full page has.", example = "{{ page.size }}")
    @LiquidProperty
    public int getSize() {
        return slice.getSize();
    }

    @LiquidDescription(value = "How many items this page has.", example = "{{ page.number_of_elements }}")
    @LiquidProperty
    public int getNumberOfElements() {
        return slice.getNumberOfElements();
    }

    @LiquidDescription(value = "Whether this is the first page.", example = "{{ page.first }}")
    @LiquidProperty
    public boolean isFirst() {
        return slice.isFirst();
    }

    @LiquidDescription(value = "Whether this is the last page.", example = "{{ page.last }}")
    @LiquidProperty
    public boolean isLast() {
        return slice.isLast();
    }

    @LiquidDescription(value = "Whether this page has any item.", example = "{{ page.has_content }}")
    @LiquidProperty
    public boolean hasContent() {
        return slice.hasContent();
    }

    @LiquidDescription(value = "Whether a page follows.", example = "{{ page.has_next }}")
    @LiquidProperty
    public boolean hasNext() {
        return slice.hasNext();
    }

    @LiquidDescription(value = "Whether a page comes before.", example = "{{ page.has_previous }}")
    @LiquidProperty
    public boolean hasPrevious() {
        return slice.hasPrevious();
    }

    @LiquidDescription(
            value = "The orders of sorting, each with property and direction.",
            example = "{{ page.sort | map: 'property' | join: ', ' }}")
    @LiquidProperty
    public List<Map<String, Object>> getSort() {
        return slice.getSort().stream()
                .map(order ->
                        Map.<String, Object>of("property", order.getProperty(), "direction", order.getDirection()))
                .toList();
    }
}
