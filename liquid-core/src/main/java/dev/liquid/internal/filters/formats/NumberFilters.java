package dev.liquid.internal.filters.formats;

import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.text.Strings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code money} and {@code number}. */
public final class NumberFilters {
    private static final int MOST_DECIMALS = 20;
    private static final int MOST_WHOLE_DIGITS = 1000;

    private final @Nullable Currency defaultCurrency;

    public NumberFilters(@Nullable Currency defaultCurrency) {
        this.defaultCurrency = defaultCurrency;
    }

    @LiquidFilter(
            description = "Writes an amount of money as the reader does, in the given currency or the default one.",
            example = "{{ 1234.5 | money: 'USD' }}",
            output = "$1,234.50")
    public String money(
            @Nullable Object amount,
            Optional<String> code,
            @Keyword("decimals") Optional<Integer> decimals,
            RenderContext context) {
        Currency currency = currency(code.orElse(""), context);
        NumberFormat format = NumberFormat.getCurrencyInstance(context.locale());
        format.setCurrency(currency);
        // A format keeps the decimals of its locale's own currency, and gold and its like have none set.
        int usual = currency.getDefaultFractionDigits() < 0 ? 2 : currency.getDefaultFractionDigits();
        return format(amount, format, Optional.of(decimals.orElse(usual)), context);
    }

    @LiquidFilter(
            description =
                    "Writes a number as the reader does, with so many decimals, or in the style percent or compact.",
            example = "{{ 1234.5 | number: 2 }}",
            output = "1,234.50")
    public String number(
            @Nullable Object value,
            Optional<Integer> decimals,
            @Keyword("style") Optional<String> style,
            RenderContext context) {
        NumberFormat format = switch (style.orElse("decimal")) {
            case "decimal" -> NumberFormat.getNumberInstance(context.locale());
            case "percent" -> NumberFormat.getPercentInstance(context.locale());
            case "compact" -> NumberFormat.getCompactNumberInstance(context.locale(), NumberFormat.Style.SHORT);
            default ->
                throw context.fail("The style must be decimal, percent or compact, but is '"
                        + Strings.abbreviate(style.orElse("")) + "'");
        };
        return format(value, format, decimals, context);
    }

    /** Returns a value as an exact decimal, unless it is infinite or not a number. */
    public static Number formattable(Object value, RenderContext context) {
        if (value instanceof Double special && !Double.isFinite(special)) {
            return special;
        }
        BigDecimal number = Objects.requireNonNull(context.convert(value, BigDecimal.class));
        // A short exponent can stand for gigabytes of zeros.
        if ((long) number.precision() - number.scale() > MOST_WHOLE_DIGITS) {
            throw context.fail("A number of more than " + MOST_WHOLE_DIGITS + " digits cannot be formatted");
        }
        return number;
    }

    private Currency currency(String code, RenderContext context) {
        if (!code.isEmpty()) {
            try {
                return Currency.getInstance(code);
            } catch (IllegalArgumentException unknown) {
                throw context.fail("'" + Strings.abbreviate(code) + "' is no ISO 4217 currency code, such as 'EUR'");
            }
        }
        if (defaultCurrency == null) {
            // The reader's locale is no fallback: it would show one price as dollars here and as yen there.
            throw context.fail(
                    "money needs a currency: name one, as in money: 'EUR'. For a default, set liquid.currency in "
                            + "Spring Boot, --currency on the command line, or Formats.withCurrency");
        }
        return defaultCurrency;
    }

    private static String format(
            @Nullable Object value, NumberFormat format, Optional<Integer> decimals, RenderContext context) {
        decimals.ifPresent(count -> {
            if (count < 0 || count > MOST_DECIMALS) {
                throw context.fail("The decimals must be from 0 to " + MOST_DECIMALS + ", but are " + count);
            }
            format.setMinimumFractionDigits(count);
            format.setMaximumFractionDigits(count);
        });
        if (value == null || (value instanceof CharSequence text && text.isEmpty())) {
            return "";
        }
        if (!(formattable(value, context) instanceof BigDecimal number)) {
            return format.format(value);
        }
        format.setRoundingMode(RoundingMode.HALF_UP);
        String text = format.format(number);
        // What rounds to zero has no sign.
        return number.signum() < 0 && format.format(number.negate()).equals(format.format(0)) ? format.format(0) : text;
    }
}
