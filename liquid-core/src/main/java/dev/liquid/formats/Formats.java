package dev.liquid.formats;

import dev.liquid.extensions.Extension;
import dev.liquid.extensions.Registry;
import dev.liquid.internal.filters.formats.DateArithmetic;
import dev.liquid.internal.filters.formats.DateFilters;
import dev.liquid.internal.filters.formats.NumberFilters;
import java.util.Currency;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Adds the filters {@code money}, {@code number}, {@code local_date}, {@code local_time}, {@code date_add}, {@code
 * date_subtract} and {@code from_epoch_millis}. They follow the render's locale and zone, or else the engine's, and are
 * safe in untrusted templates. The Spring Boot starter adds them by itself.
 *
 * <pre>{@code
 * Liquid.builder().extension(Formats.withCurrency(Currency.getInstance("EUR"))).build();
 * }</pre>
 */
public final class Formats implements Extension {
    private final @Nullable Currency currency;

    private Formats(@Nullable Currency currency) {
        this.currency = currency;
    }

    /** Returns the formats without a default currency, so that each {@code money} must name one. */
    public static Formats defaults() {
        return new Formats(null);
    }

    /** Returns the formats with the currency that {@code money} uses where a template names none. */
    public static Formats withCurrency(Currency currency) {
        return new Formats(Objects.requireNonNull(currency, "currency"));
    }

    @Override
    public void register(Registry registry) {
        registry.filters(new NumberFilters(currency)).filters(new DateFilters()).filters(new DateArithmetic());
    }
}
