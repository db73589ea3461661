package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.RenderContext;
import dev.liquid.extensions.SafeHtml;
import java.text.DateFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.util.ObjectUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.ObjectError;

/**
 * Reads the application's messages. It fills in arguments itself, because {@code MessageFormat} takes the apostrophe
 * of "you've" as a quote and then drops it, along with the arguments behind it.
 */
final class Messages {
    // Two noncharacters, which no real message holds.
    private static final String MISSING = "\uFDD0";
    private static final char APOSTROPHE = '\uFDD1';

    private final MessageSource source;
    private final Supplier<Boolean> sourceAlwaysFormats;

    Messages(MessageSource source) {
        this.source = source;
        // Such a source never hands out a raw pattern. It gives itself away by how it prints a default.
        this.sourceAlwaysFormats =
                SingletonSupplier.of(() -> "'".equals(source.getMessage(MISSING, null, "''", Locale.ROOT)));
    }

    /** Returns a message in the reader's locale, or null if there is none. For {@code html}, arguments are escaped. */
    @Nullable
    String find(String key, List<? extends @Nullable Object> arguments, boolean html, RenderContext context) {
        try {
            String message = sourceAlwaysFormats.get()
                    ? source.getMessage(key, forSource(arguments, html, context), MISSING, context.locale())
                    : format(source.getMessage(key, null, MISSING, context.locale()), arguments, html, context);
            return MISSING.equals(message) ? null : message;
        } catch (IllegalArgumentException e) {
            throw context.fail("Cannot format the message '" + key + "': " + e.getMessage());
        }
    }

    /** Returns the message of a form's error, or of one of its arguments. */
    String resolve(MessageSourceResolvable resolvable, RenderContext context) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Object argument : ObjectUtils.toObjectArray(resolvable.getArguments())) {
            arguments.add(argument instanceof MessageSourceResolvable nested ? resolve(nested, context) : argument);
        }
        String[] codes = Objects.requireNonNullElse(resolvable.getCodes(), new String[0]);
        for (String code : codes) {
            String message = find(code, arguments, false, context);
            if (message != null) {
                return message;
            }
        }
        if (resolvable instanceof ObjectError error && TypeMismatchException.ERROR_CODE.equals(error.getCode())) {
            // Spring's default is the exception's message, with class names.
            return "is not valid";
        }
        try {
            return source.getMessage(resolvable, context.locale());
        } catch (NoSuchMessageException e) {
            return codes.length == 0 ? "" : codes[codes.length - 1];
        }
    }

    private static @Nullable String format(
            @Nullable String pattern, List<? extends @Nullable Object> arguments, boolean html, RenderContext context) {
        if (pattern == null) {
            return null;
        }
        String plain = pattern.replace("''", "'");
        if (arguments.isEmpty() || pattern.indexOf('{') < 0) {
            return plain.replace("'{'", "{").replace("'}'", "}");
        }
        // The quoted braces come back last, as the only quotes that MessageFormat gets to see.
        String masked = plain.replace('\'', APOSTROPHE)
                .replace(APOSTROPHE + "{" + APOSTROPHE, "'{'")
                .replace(APOSTROPHE + "}" + APOSTROPHE, "'}'");
        MessageFormat format = new MessageFormat(masked, context.locale());
        for (Format part : format.getFormats()) {
            if (part instanceof DateFormat date) {
                date.setTimeZone(TimeZone.getTimeZone(context.zone()));
            }
        }
        Format[] wanted = format.getFormatsByArgumentIndex();
        Object[] values = new Object[Math.min(arguments.size(), wanted.length)];
        for (int i = 0; i < values.length; i++) {
            values[i] = argument(arguments.get(i), wanted[i], html, context);
        }
        return format.format(values).replace(APOSTROPHE, '\'');
    }

    private static Object[] forSource(List<? extends @Nullable Object> arguments, boolean html, RenderContext context) {
        return arguments.stream()
                .map(value -> value instanceof Temporal ? date(value, context) : argument(value, null, html, context))
                .toArray();
    }

    /** Only numbers, dates and text reach the format, so that it never calls a hidden object's {@code toString}. */
    private static Object argument(
            @Nullable Object value, @Nullable Format wanted, boolean html, RenderContext context) {
        if (wanted instanceof DateFormat && value != null) {
            return date(value, context);
        }
        if (wanted instanceof NumberFormat || value instanceof Number) {
            return NumberFilters.formattable(value == null ? 0 : value, context);
        }
        CharSequence text = value instanceof SafeHtml safe ? safe : context.text(value);
        return (html ? SafeHtml.escape(text) : text).toString().replace(APOSTROPHE, '\uFFFD');
    }

    private static Date date(Object value, RenderContext context) {
        return Date.from(DateFilters.inReadersZone(value, context).toInstant());
    }
}
