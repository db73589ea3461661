package dev.liquid.libraries;

import static dev.liquid.api.Examples.render;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code json} leaves out what Jackson leaves out. Jackson itself is the oracle. */
class JacksonAnnotationsTest {
    public static class Account {
        public String getName() {
            return "Ann";
        }
    }

    public static class OnField extends Account {
        @JsonIgnore
        private final String hash = "secret";

        public String getHash() {
            return hash;
        }
    }

    interface Credentials {
        @JsonIgnore
        String getHash();
    }

    public static class OnInterface extends Account implements Credentials {
        @Override
        public String getHash() {
            return "secret";
        }
    }

    public static class ShownAgain extends OnInterface {
        @Override
        @JsonIgnore(false)
        public String getHash() {
            return "shown";
        }
    }

    public static class OnSetter extends Account {
        String hash = "secret";

        public String getHash() {
            return hash;
        }

        @JsonIgnore
        public void setHash(String hash) {
            this.hash = hash;
        }
    }

    public static class ReadOnly extends OnSetter {
        @Override
        @JsonProperty
        public String getHash() {
            return "shown";
        }
    }

    public static class WriteOnly extends Account {
        private final String hash;

        public WriteOnly(@JsonProperty(value = "hash", access = JsonProperty.Access.WRITE_ONLY) String hash) {
            this.hash = hash;
        }

        public String getHash() {
            return hash;
        }
    }

    @JsonIgnoreProperties({"passwordHash", "pin_code"})
    public static class OnClass extends Account {
        @JsonProperty("pin_code")
        public String pin = "secret";

        public String getPasswordHash() {
            return "secret";
        }
    }

    public static class Inheriting extends OnClass {}

    @JsonIgnoreProperties(value = "name", allowGetters = true)
    public static class AllowingGetters extends Account {}

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonIgnore
    @interface Secret {}

    @JsonIgnoreType
    public record Token(String value) {}

    public record Components(
            String name,
            @JsonIgnore String hash,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String pin,

            @Secret String key,
            Token token) {}

    @JsonIncludeProperties("name")
    public record Including(String name, String hash) {}

    public record Login(String name, String hash) {}

    public record Holder(
            @JsonIgnoreProperties("hash") Login owner,
            @JsonIgnoreProperties("hash") List<Login> others,
            @JsonIgnoreProperties("hash") Map<String, Login> roles,
            @JsonBackReference Login parent) {}

    public record Choosing(
            @JsonIncludeProperties("name") Login owner,
            @JsonIncludeProperties("name") List<Login> others,
            @JsonIncludeProperties("name") Map<String, String> row) {}

    @JsonIgnoreProperties("hash")
    public static class Row extends HashMap<String, String> {
        private static final long serialVersionUID = 1L;
    }

    @JsonIncludeProperties("name")
    public static class ChosenRow extends HashMap<String, String> {
        private static final long serialVersionUID = 1L;
    }

    private static Map<String, String> filled(Map<String, String> row) {
        row.putAll(Map.of("name", "Ann", "hash", "secret"));
        return row;
    }

    static Stream<Object> objects() {
        Login login = new Login("Ann", "secret");
        return Stream.of(
                new OnField(),
                new OnInterface(),
                new ShownAgain(),
                new OnSetter(),
                new ReadOnly(),
                new WriteOnly("secret"),
                new OnClass(),
                new Inheriting(),
                new AllowingGetters(),
                new Components("Ann", "secret", "secret", "secret", new Token("secret")),
                new Including("Ann", "secret"),
                new Choosing(login, List.of(login), filled(new HashMap<>())),
                filled(new Row()),
                filled(new ChosenRow()),
                new Holder(login, List.of(login), Map.of("admin", login), login));
    }

    @ParameterizedTest
    @MethodSource("objects")
    void jsonHasTheMembersThatJacksonWrites(Object object) throws Exception {
        ObjectMapper mapper = new ObjectMapper();
        String json = render("{{ it | json }}", Map.of("it", object));

        assertThat(mapper.readTree(json)).isEqualTo(mapper.valueToTree(object));
        assertThat(json).contains("Ann").doesNotContain("secret");
    }

    @Test
    void anIgnoredMemberCanStillBeReadByName() {
        assertThat(render("{{ it.hash }}", Map.of("it", new OnField()))).isEqualTo("secret");
    }
}
