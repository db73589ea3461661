package dev.liquid.spring.internal.model;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.internal.types.ShownAs;
import org.springframework.data.domain.Page;

/** A slice that knows its totals. */
@LiquidDescription(value = "One page of a longer list.", example = "{% for item in page %}{{ item }}{% endfor %}")
@ShownAs("page")
public final class PageDrop<T> extends SliceDrop<T> {
    private final Page<T> page;

    PageDrop(Page<T> page) {
        super(page);
        this.page = page;
    }

    @LiquidDescription(value = "The number of pages.", example = "{{ page.total_pages }}")
    @LiquidProperty
    public int getTotalPages() {
        return page.getTotalPages();
    }

    @LiquidDescription(value = "The number of items on all pages.", example = "{{ page.total_elements }}")
    @LiquidProperty
    public long getTotalElements() {
        return page.getTotalElements();
    }
}
