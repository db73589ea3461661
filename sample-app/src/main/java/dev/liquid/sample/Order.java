package dev.liquid.sample;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** A placed order. Its id cannot be guessed, so a link to it needs no sign-in. */
@LiquidDrop
@LiquidDescription("An order that has been placed.")
public record Order(
        @LiquidDescription("Its key in links.") UUID id,

        @LiquidDescription(value = "When it was placed.", example = "{{ order.placed_at | local_date: 'long' }}")
        OffsetDateTime placedAt,

        @LiquidDescription("Who ordered, and where it goes.")
        Customer customer,

        @LiquidDescription("What was ordered.") List<Line> lines) {
    @LiquidProperty
    @LiquidDescription("A short number to quote.")
    public String number() {
        return id.toString().substring(0, 8).toUpperCase(Locale.ROOT);
    }

    @LiquidProperty
    @LiquidDescription("What it all costs, in euros.")
    public BigDecimal total() {
        return Line.sum(lines);
    }
}
