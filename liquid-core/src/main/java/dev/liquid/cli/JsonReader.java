package dev.liquid.cli;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.internal.text.Strings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads JSON, and checks its keys. */
final class JsonReader {
    private JsonReader() {}

    static @Nullable Object read(String text, Location file, DataChecks checks) {
        ObjectMapper mapper = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        try (JsonParser keys = mapper.createParser(text)) {
            Object data = mapper.readValue(text, Object.class);
            checkKeys(keys, checks);
            return data;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            // The rest of Jackson's message is about its own classes and settings.
            String cause = e.getOriginalMessage()
                    .replaceFirst(
                            "(?s)(:? \\((start marker|for \\w+ starting|not recognized|bound as|of type)|: enable `).*",
                            "");
            throw at == null || at.getLineNr() < 1
                    ? new WrongUse(file.shown(), "Invalid JSON: " + cause)
                    : checks.invalidJson(text, at.getLineNr(), at.getColumnNr(), cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void checkKeys(JsonParser parser, DataChecks checks) throws IOException {
        Deque<Set<String>> open = new ArrayDeque<>();
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                open.push(new HashSet<>());
            } else if (token == JsonToken.END_OBJECT) {
                open.pop();
            } else if (token == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                JsonLocation at = parser.currentTokenLocation();
                checks.checkKey(key, at.getLineNr(), at.getColumnNr());
                if (!open.getFirst().add(key)) {
                    checks.warn(
                            at.getLineNr(),
                            at.getColumnNr(),
                            "The key '" + Strings.abbreviate(key) + "' comes twice, and only its last value counts.");
                }
            }
        }
    }
}
