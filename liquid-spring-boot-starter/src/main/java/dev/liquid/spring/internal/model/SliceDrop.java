package dev.liquid.spring.internal.model;

import dev.liquid.drops.LiquidProperty;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.springframework.data.domain.Slice;

/** A slice under Spring Data's own names. A loop over it goes through its content. */
public class SliceDrop<T> implements Iterable<T> {
    private final Slice<T> slice;

    SliceDrop(Slice<T> slice) {
        this.slice = slice;
    }

    @Override
    public Iterator<T> iterator() {
        return Collections.unmodifiableList(slice.getContent()).iterator();
    }

    @LiquidProperty
    public List<T> getContent() {
        return slice.getContent();
    }

    @LiquidProperty
    public int getNumber() {
        return slice.getNumber();
    }

    @LiquidProperty
    public int getSize() {
        return slice.getSize();
    }

    @LiquidProperty
    public int getNumberOfElements() {
        return slice.getNumberOfElements();
    }

    @LiquidProperty
    public boolean isFirst() {
        return slice.isFirst();
    }

    @LiquidProperty
    public boolean isLast() {
        return slice.isLast();
    }

    @LiquidProperty
    public boolean hasContent() {
        return slice.hasContent();
    }

    @LiquidProperty
    public boolean hasNext() {
        return slice.hasNext();
    }

    @LiquidProperty
    public boolean hasPrevious() {
        return slice.hasPrevious();
    }

    @LiquidProperty
    public List<Map<String, Object>> getSort() {
        return slice.getSort().stream()
                .map(order ->
                        Map.<String, Object>of("property", order.getProperty(), "direction", order.getDirection()))
                .toList();
    }
}
