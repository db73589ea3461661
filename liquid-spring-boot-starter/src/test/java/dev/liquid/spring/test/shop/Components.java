package dev.liquid.spring.test.shop;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.LiquidFilter;
import javax.sql.DataSource;
import org.springframework.stereotype.Component;

/** What scanning finds in {@link ShopApplication}. */
final class Components {
    private Components() {}

    @Component
    static class Stock {
        Stock(DataSource database) {}

        int count() {
            return 0;
        }
    }

    @Component
    @LiquidDrop("catalog")
    static class Catalog {
        private final Stock stock;

        Catalog(Stock stock) {
            this.stock = stock;
        }

        @LiquidProperty
        public int size() {
            return stock.count();
        }
    }

    @Component
    @LiquidDrop("orders")
    static class Orders {
        Orders(DataSource database) {}

        @LiquidProperty
        public int open() {
            return 0;
        }
    }

    @Component
    static class Filters {
        @LiquidFilter
        public String shout(String text) {
            return text + "!";
        }
    }

    record Mug() {}

    @Component
    static class Members {
        @LiquidMember
        public int stars(Mug mug) {
            return 5;
        }
    }

    @Component
    static class Unrelated {}
}
