package dev.liquid.spring;

import static dev.liquid.spring.Contexts.RUNNER;
import static dev.liquid.spring.Contexts.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.drops.LiquidMember;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.userdetails.User;
import org.springframework.validation.FieldError;

/** Spring's data classes in the model, and beans that add members. */
class SpringValuesTest {
    static class Customer extends User {
        private static final long serialVersionUID = 1L;

        Customer() {
            super("bob", "secret", List.of());
        }

        public String getCity() {
            return "Oslo";
        }

        @Override
        public String getPassword() {
            return "secret";
        }
    }

    private static Map<String, ?> model() {
        return Map.of(
                "user",
                User.withUsername("ann").password("secret").roles("ADMIN").build(),
                "customer",
                new Customer(),
                "problem",
                ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, "No such order"),
                "error",
                new FieldError("login", "password", "secret", false, new String[] {"Size"}, null, "too short"),
                "login",
                UsernamePasswordAuthenticationToken.unauthenticated("ann", "secret"),
                "status",
                HttpStatus.NOT_FOUND);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ user.username }} {{ user.is_enabled }} {{ user.authorities | map: 'authority' }} {{ customer.username }} {{ customer.city }} => ann true ROLE_ADMIN bob Oslo
            {{ problem.status }} {{ problem.title }} {{ problem.detail }} {{ status }} {{ status.reason_phrase }} => 404 Not Found No such order NOT_FOUND Not Found
            {{ error.field }} {{ error.code }} {{ error.default_message }} => password Size too short
            [{{ user.password }}{{ user }}{{ error.rejected_value }}{{ error }}{{ login.credentials }}{{ login }}] => []
            """)
    void dataClassesShowTheirData(String source, String expected) {
        assertThat(Liquid.builder().build().parse(source).render(model())).isEqualTo(expected);
    }

    @Test
    void jsonHasNoPasswordAndAnUntrustedTemplateSeesNothing() {
        String source = "{{ all | json }}";

        assertThat(Liquid.builder().build().parse(source).render(Map.of("all", model())))
                .contains("\"username\":\"ann\"", "\"username\":\"bob\"", "No such order")
                .doesNotContain("secret");
        assertThat(Liquid.builder().untrusted().build().parse(source).render(Map.of("all", model())))
                .doesNotContain("ann", "bob", "order", "short");
    }

    record Product(int net) {}

    static class Prices {
        @LiquidMember
        public int gross(Product product) {
            return product.net() * 2;
        }
    }

    static class OtherPrices {
        @LiquidMember("gross")
        public List<Integer> all(List<Product> products) {
            return products.stream().map(Product::net).toList();
        }
    }

    static class Wrong {
        @LiquidMember
        public int count(List<Product> products) {
            return products.size();
        }
    }

    static class OwnMember {
        @LiquidMember
        public int answer() {
            return 42;
        }
    }

    @Test
    void theStarterFindsMembersOnBeans() {
        RUNNER.withBean(Prices.class)
                .withBean(OwnMember.class)
                .run(context -> assertThat(render(context, "{{ p.gross }}", Map.of("p", new Product(4))))
                        .isEqualTo("8"));
    }

    @Test
    void twoMembersOfOneNameAndTypeStopStartUp() {
        RUNNER.withBean(Prices.class)
                .withBean(OtherPrices.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll(
                                "Two beans add the member 'gross' to " + Product.class.getName(),
                                "$Prices",
                                "$OtherPrices"));
    }

    @Test
    void aWronglyDeclaredMemberStopsStartUp() {
        RUNNER.withBean(Wrong.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContaining("Wrong.count() is wrongly declared: a batch must return a Map"));
    }
}
