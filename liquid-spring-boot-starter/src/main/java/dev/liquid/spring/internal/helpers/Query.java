package dev.liquid.spring.internal.helpers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.liquid.internal.text.PercentEncoding;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.springframework.util.StringUtils;

/** Reads and writes query strings. */
final class Query {
    private Query() {}

    /** Returns the decoded values of each name, in order, as a map that may be changed. */
    static Map<String, List<String>> parse(String query) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String pair : StringUtils.tokenizeToStringArray(query, "&", false, true)) {
            int equals = pair.indexOf('=');
            String name = decode(equals < 0 ? pair : pair.substring(0, equals));
            String value = equals < 0 ? "" : decode(pair.substring(equals + 1));
            values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
        }
        return values;
    }

    /** Returns the query with its question mark, or nothing if it has no values. */
    static String format(Map<String, List<String>> values, SizeTally size) {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        values.forEach((name, list) -> {
            for (String value : list) {
                query.add(size.count(
                        PercentEncoding.COMPONENT.encode(name) + "=" + PercentEncoding.COMPONENT.encode(value)));
            }
        });
        return query.toString();
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return text;
        }
    }
}
