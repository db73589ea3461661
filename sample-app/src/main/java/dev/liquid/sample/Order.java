package dev.liquid.sample;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** A placed order. Its id cannot be guessed, so a link to it needs no sign-in. */
@LiquidDrop
public record Order(UUID id, OffsetDateTime placedAt, Customer customer, List<Line> lines) {
    @LiquidProperty
    public String number() {
        return id.toString().substring(0, 8).toUpperCase(Locale.ROOT);
    }

    @LiquidProperty
    public BigDecimal total() {
        return Line.sum(lines);
    }
}
