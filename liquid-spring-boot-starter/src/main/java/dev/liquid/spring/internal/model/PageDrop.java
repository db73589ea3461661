package dev.liquid.spring.internal.model;

import dev.liquid.drops.LiquidProperty;
import org.springframework.data.domain.Page;

/** A slice that knows its totals. */
public final class PageDrop extends SliceDrop {
    private final Page<?> page;

    PageDrop(Page<?> page) {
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
