package dev.liquid.spring.internal.model;

import dev.liquid.drops.LiquidProperty;
import org.springframework.data.domain.Page;

/** A slice that knows its totals. */
public final class PageDrop<T> extends SliceDrop<T> {
    private final Page<T> page;

    PageDrop(Page<T> page) {
        super(page);
        this.page = page;
    }

    @LiquidProperty
    public int getTotalPages() {
        return page.getTotalPages();
    }

    @LiquidProperty
    public long getTotalElements() {
        return page.getTotalElements();
    }
}
