package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.RenderContext;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.internal.filters.formats.NumberFilters;
import dev.liquid.spring.internal.helpers.MessagePattern.Element;
import dev.liquid.spring.internal.helpers.MessagePattern.Placeholder;
import dev.liquid.spring.internal.helpers.MessagePattern.Text;
import java.text.DateFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.util.ObjectUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.ObjectError;

/** Reads the application's messages. It fills in the arguments itself, by the rules of {@link MessagePattern}. */
public final class Messages {
    // Two noncharacters, which no real message holds.
    private static final String MISSING = "\uFDD0";
    private static final String ARGUMENT_MARK = "\uFDD1";

    private final MessageSource source;
    private final Supplier<Boolean> sourceAlwaysFormats;

    public Messages(MessageSource source) {
        this.source = source;
        // Such a source never hands out a raw pattern. It gives itself away by how it prints a default.
        this.sourceAlwaysFormats =
                SingletonSupplier.of(() -> "'".equals(source.getMessage(MISSING, null, "''", Locale.ROOT)));
    }

    /** Returns a message in the reader's locale, or null if there is none. That of an HTML key is {@link SafeHtml}. */
    public @Nullable CharSequence find(String key, List<? extends @Nullable Object> arguments, RenderContext context) {
        List<MessagePart> parts = parts(key, arguments, context);
        if (parts == null) {
            return null;
        }
        // A message can print an argument many times.
        context.checkSize(parts.stream().mapToLong(part -> part.text().length()).sum());

        return key.endsWith("_html") || key.endsWith(".html") ? markup(parts, context) : plainText(parts, context);
    }

    /** Whether neither the default bundle, the English one nor that of the JVM's language has a key. */
    boolean lacks(String key) {
        try {
            return Stream.of(Locale.getDefault(), Locale.ENGLISH, Locale.ROOT)
                    .map(locale -> source.getMessage(key, null, MISSING, locale))
                    .allMatch(message -> message == null || message.equals(MISSING));
        } catch (RuntimeException unavailable) {
            // A source of the application's own may need a request or a database.
            return false;
        }
    }

    /** Returns the message of a form's error, or of one of its arguments. */
    public String resolve(MessageSourceResolvable resolvable, RenderContext context) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Object argument : ObjectUtils.toObjectArray(resolvable.getArguments())) {
            arguments.add(argument instanceof MessageSourceResolvable nested ? resolve(nested, context) : argument);
        }
        String[] codes = Objects.requireNonNullElse(resolvable.getCodes(), new String[0]);
        for (String code : codes) {
            List<MessagePart> message = parts(code, arguments, context);
            if (message != null) {
                return plainText(message, context);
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

    /** Returns a message's own text and its arguments in the order in which they print, or null if there is none. */
    @Nullable
    List<MessagePart> parts(String key, List<? extends @Nullable Object> arguments, RenderContext context) {
        try {
            if (sourceAlwaysFormats.get()) {
                return formattedBySource(key, arguments, context);
            }
            String pattern = source.getMessage(key, null, MISSING, context.locale());
            if (pattern == null || pattern.equals(MISSING)) {
                return null;
            }
            if (arguments.isEmpty()) {
                return List.of(MessagePart.ofMessage(MessagePattern.withoutArguments(pattern)));
            }
            List<MessagePart> parts = new ArrayList<>();
            fill(MessagePattern.parse(pattern), arguments, parts, context);
            return parts;
        } catch (IllegalArgumentException e) {
            throw context.fail("Cannot format the message '" + key + "': " + e.getMessage());
        }
    }

    private static String plainText(List<MessagePart> parts, RenderContext context) {
        if (parts.size() == 1) {
            return PlainText.of(parts.get(0).text(), context);
        }
        StringBuilder text = new StringBuilder();
        parts.forEach(part -> text.append(PlainText.of(part.text(), context)));
        return text.toString();
    }

    /** Each argument is escaped for where it lands in the message's markup. */
    private static SafeHtml markup(List<MessagePart> parts, RenderContext context) {
        List<String> texts = new ArrayList<>();
        List<CharSequence> arguments = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (MessagePart part : parts) {
            if (part.argument()) {
                texts.add(text.toString());
                text.setLength(0);
                arguments.add(part.text());
            } else {
                text.append(part.text());
            }
        }
        texts.add(text.toString());
        return arguments.isEmpty() ? SafeHtml.of(text.toString()) : context.markup(texts, arguments);
    }

    private static void fill(
            List<Element> elements,
            List<? extends @Nullable Object> arguments,
            List<MessagePart> parts,
            RenderContext context) {
        for (Element element : elements) {
            if (element instanceof Text own && !own.text().isEmpty()) {
                parts.add(MessagePart.ofMessage(own.text()));
            } else if (element instanceof Placeholder place) {
                if (place.index() >= arguments.size()) {
                    parts.add(MessagePart.ofMessage("{" + place.index() + "}"));
                } else if (place.isChoice()) {
                    double number =
                            number(arguments.get(place.index()), context).doubleValue();
                    fill(MessagePattern.choose(place, number), arguments, parts, context);
                } else {
                    parts.add(MessagePart.ofArgument(format(place, arguments.get(place.index()), context)));
                }
            }
        }
    }

    /** Only numbers, dates and text reach a format, so that it never calls a hidden object's {@code toString}. */
    private static CharSequence format(Placeholder place, @Nullable Object value, RenderContext context) {
        Format format = place.type().isBlank()
                ? null
                : new MessageFormat("{0," + place.type() + "," + place.style() + "}", context.locale()).getFormats()[0];
        // What a format prints is digits and the text of the message's own pattern, which may be markup.
        if (format instanceof DateFormat dates) {
            dates.setTimeZone(TimeZone.getTimeZone(context.zone()));
            return value == null ? "" : SafeHtml.of(dates.format(date(value, context)));
        }
        if (format instanceof NumberFormat numbers) {
            return SafeHtml.of(numbers.format(number(value, context)));
        }
        if (format != null) {
            throw new IllegalArgumentException("The format '" + place.type() + "' is not number, date, time or choice");
        }
        return value instanceof Number
                ? SafeHtml.of(NumberFormat.getInstance(context.locale()).format(number(value, context)))
                : text(value, context);
    }

    /** The source gets a marked index in place of each text, so that the texts can be told from the message. */
    private @Nullable List<MessagePart> formattedBySource(
            String key, List<? extends @Nullable Object> arguments, RenderContext context) {
        Object[] values = new Object[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            Object value = arguments.get(i);
            values[i] = value instanceof Temporal
                    ? date(value, context)
                    : value instanceof Number ? number(value, context) : ARGUMENT_MARK + i + ARGUMENT_MARK;
        }
        String message = source.getMessage(key, values, MISSING, context.locale());
        if (message == null || message.equals(MISSING)) {
            return null;
        }
        List<MessagePart> parts = new ArrayList<>();
        String[] pieces = message.split(ARGUMENT_MARK, -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i % 2 == 1) {
                parts.add(MessagePart.ofArgument(text(arguments.get(Integer.parseInt(pieces[i])), context)));
            } else if (!pieces[i].isEmpty()) {
                parts.add(MessagePart.ofMessage(pieces[i]));
            }
        }
        return parts;
    }

    private static CharSequence text(@Nullable Object value, RenderContext context) {
        return value instanceof SafeHtml safe ? safe : context.text(value);
    }

    private static Number number(@Nullable Object value, RenderContext context) {
        return NumberFilters.formattable(value == null ? 0 : value, context);
    }

    private static Date date(Object value, RenderContext context) {
        return Date.from(Objects.requireNonNull(context.convert(value, Instant.class)));
    }
}
