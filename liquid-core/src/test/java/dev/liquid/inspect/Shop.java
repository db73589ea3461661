package dev.liquid.inspect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.liquid.Liquid;
import dev.liquid.analysis.Inspection;
import dev.liquid.drops.Drop;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidModel;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.errors.Problem;
import dev.liquid.loaders.TemplateLoader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The classes that the tests of inspections share. */
public final class Shop {
    private Shop() {}

    public enum Status {
        NEW,
        SHIPPED;

        public String getLabel() {
            return name();
        }
    }

    public record Item(String title, BigDecimal price, Status status, Set<String> tags) {}

    public record Customer(String firstName, Optional<Customer> partner, LocalDate born) {}

    public record Order(int number, List<Item> items, Status status, boolean paid, Payment payment) {
        public int calculateWeight() {
            return 1;
        }
    }

    public sealed interface Payment {}

    public record Card(String last4) implements Payment {}

    public record Transfer(String iban) implements Payment {}

    public sealed interface Result<T> {}

    public record Found<T>(T value) implements Result<T> {}

    public record Failed<T>(String reason) implements Result<T> {}

    public record Box<T>(T content, List<? extends T> more) {}

    public record Category(String name, List<Category> children) {}

    public record Growing<T>(T value, Growing<List<T>> next) {}

    public static class Account {
        @LiquidProperty
        public String getName() {
            return "Ann";
        }

        public String getPassword() {
            return "secret";
        }

        @LiquidProperty
        public Item bought(String handle) {
            return null;
        }
    }

    @LiquidDrop
    public record Badge(String text) {}

    @SuppressWarnings("ArrayRecordComponent") // Arrays are among the types under test.
    @LiquidModel("page")
    public record Page(
            Order order,
            Customer customer,
            Supplier<Item> featured,
            Item[] related,
            Map<String, Item> byHandle,
            Box<Item> box,
            Result<Item> result,
            Category category,
            Growing<Item> growing,
            Account account,
            List<Badge> badges,
            Object anything,
            JsonNode json,
            Drop drop) {}

    /** Returns a builder whose templates are the page, and then a name and a source for each other one. */
    static Liquid.Builder engine(String page, String... others) {
        Map<String, String> templates = new HashMap<>(Map.of("page", page));
        for (int i = 0; i < others.length; i += 2) {
            templates.put(others[i], others[i + 1]);
        }
        return Liquid.builder().loader(TemplateLoader.of(templates));
    }

    static Inspection inspect(Liquid.Builder builder) {
        return builder.build().template("page").inspect(Page.class);
    }

    static List<String> errors(String page, String... others) {
        return lines(inspect(engine(page, others)).errors());
    }

    static List<String> warnings(String page, String... others) {
        return lines(inspect(engine(page, others)).warnings());
    }

    static List<String> lines(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.position() + ": " + problem.message())
                .toList();
    }
}
