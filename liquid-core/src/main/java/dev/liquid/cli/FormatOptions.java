package dev.liquid.cli;

import dev.liquid.Liquid;
import dev.liquid.formats.Formats;
import dev.liquid.options.RenderOptions;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for money, numbers and dates. */
final class FormatOptions {
    private static final Pattern UNDEFINED_FILTER = Pattern.compile("undefined filter ([\\w-]+)\\.");

    @Option(names = "--formats", description = "Add money, number, local_date and the other formats.")
    boolean formats;

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "The default currency of money. Implies --formats.")
    @Nullable
    String currency;

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description = "The reader's language, such as de-CH. Implies --formats.")
    @Nullable
    String locale;

    @Option(
            names = "--zone",
            paramLabel = "ID",
            description = "The time zone, such as Europe/Berlin. Default: the system's.")
    @Nullable
    String zone;

    void addTo(Liquid.Builder builder) {
        if (formats || currency != null || locale != null) {
            builder.extension(
                    read("--currency", currency, "EUR", code -> Currency.getInstance(code.toUpperCase(Locale.ROOT)))
                            .map(Formats::withCurrency)
                            .orElseGet(Formats::defaults));
        }
    }

    /** Returns what to add to the message of a render that lacks one of these filters, and otherwise nothing. */
    static String hint(String message) {
        Matcher undefined = UNDEFINED_FILTER.matcher(message);
        boolean isFormat = undefined.lookingAt()
                && Liquid.builder()
                        .extension(Formats.defaults())
                        .build()
                        .filterNames()
                        .contains(undefined.group(1));
        return isFormat ? " The option --formats adds it." : "";
    }

    RenderOptions reader() {
        RenderOptions options = read("--locale", locale, "de-CH", FormatOptions::knownLocale)
                .map(RenderOptions.defaults()::withLocale)
                .orElseGet(RenderOptions::defaults);
        return read("--zone", zone, "Europe/Berlin", ZoneId::of)
                .map(options::withZone)
                .orElse(options);
    }

    /** Java would write an unknown language's numbers in some other way, without a word. */
    private static Locale knownLocale(String tag) {
        Locale parsed =
                new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
        if (parsed.getLanguage().isEmpty()
                || !List.of(Locale.getAvailableLocales()).contains(Locale.forLanguageTag(parsed.getLanguage()))) {
            throw new IllegalArgumentException(tag);
        }
        return parsed;
    }

    private static <T> Optional<T> read(
            String option, @Nullable String text, String example, Function<String, T> parser) {
        try {
            return Optional.ofNullable(text).map(parser);
        } catch (IllegalArgumentException | IllformedLocaleException | DateTimeException unknown) {
            throw new WrongUse(
                    "liquid", option + " does not know '" + text + "'. It takes a value such as " + example + ".");
        }
    }
}
