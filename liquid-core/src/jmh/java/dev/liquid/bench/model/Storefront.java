package dev.liquid.bench.model;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** The data of the shop page and of the e-mail subject. */
public final class Storefront {
    public record Link(String title, String url) {}

    public record Shop(
            String name, String tagline, String url, String address, List<Link> links, List<String> paymentMethods) {}

    public record Product(
            String handle,
            String title,
            String vendor,
            String category,
            String description,
            BigDecimal price,
            BigDecimal listPrice,
            int stars,
            int stock,
            List<String> images) {}

    public record Collection(
            String title, String description, LocalDate updated, int page, List<String> tags, List<Product> products) {}

    public record CartLine(Product product, int quantity) {}

    public record Order(String firstName, long number) {}

    public record Page(Shop shop, Cart cart, Collection collection) {
        public Map<String, Object> asMap() {
            return Map.of("shop", shop, "cart", cart, "collection", collection);
        }
    }

    @LiquidDrop
    public static final class Cart {
        private final List<CartLine> lines;

        Cart(List<CartLine> lines) {
            this.lines = lines;
        }

        @LiquidProperty
        public int itemCount() {
            int count = 0;
            for (CartLine line : lines) {
                count += line.quantity();
            }
            return count;
        }

        @LiquidProperty
        public BigDecimal total() {
            BigDecimal total = BigDecimal.ZERO;
            for (CartLine line : lines) {
                total = total.add(line.product().price().multiply(BigDecimal.valueOf(line.quantity())));
            }
            return total;
        }
    }

    // No saving ends in a zero, which Pebble would drop.
    private static final String PRODUCTS = """
            stovetop-pot|Stovetop espresso pot|Officina Città|Brewing|34.90|39.95|5|24|Cast in aluminium, for six small cups. Works on gas and ceramic hobs, but not on induction.
            hand-grinder|Hand grinder|Mühlenwerk Jäger|Grinding|89.00|89.00|5|7|Steel burrs with 36 steps, from espresso to cold brew. The handle folds away for travel.
            cup-and-saucer|Cup & saucer||Tableware|18.50|18.50|4|120|Thrown by hand and glazed in sea green.
            gooseneck-kettle|Gooseneck kettle|燕 Tsubame Works|Brewing|64.00|79.95|4|3|Holds 0.9 litres and keeps 92 °C for minutes. The thin spout pours slowly and never drips.
            pocket-scale|Pocket scale|Northfield|Tools|27.95|27.95|3|0|Weighs up to 2 kg with an error of < 0.1 g, and has a timer that starts with the first drop.
            paper-filters|Paper filters, 100 pieces|Northfield|Brewing|5.40|5.40|5|800|Unbleached and compostable.
            creme-brulee-set|Crème brûlée set|Atelier Hélène|Tableware|42.00|48.75|4|11|Four shallow stoneware dishes & a small torch, packed in a box of recycled card for giving.
            milk-jug|Milk jug||Tools|16.00|16.00|4|45|Brushed steel with marks inside at 150, 250 and 350 ml.
            glass-carafe|Glass carafe|Sklárna Říčany|Brewing|29.00|29.00|5|9|Mouth-blown from heatproof glass, with a cork collar that stays cool while you are pouring.
            oak-tamper|Oak tamper||Tools|31.50|35.25|5|16|A flat 58 mm base under a handle turned from offcuts of oak, oiled twice and polished by hand.
            storage-tin|Storage tin|Northfield|Storage|12.90|12.90|3|0|Keeps 500 g of beans away from light and air.
            linen-towel|Linen towel|Väveri Åsa|Textiles|14.00|14.00|4|60|Woven from European flax, 50 × 70 cm. It grows softer with each wash and leaves no lint on glass.
            """;

    private Storefront() {}

    public static Page page() {
        List<Product> products = PRODUCTS.lines().map(Storefront::product).toList();
        Cart cart = new Cart(List.of(new CartLine(products.get(1), 1), new CartLine(products.get(5), 3)));
        Collection collection = new Collection(
                "Coffee & kitchen",
                "\n  Tools for slow mornings — chosen, tried and packed in Zürich.\n",
                LocalDate.of(2025, 3, 9),
                1,
                List.of("pour over", "espresso", "café style", "gifts & sets", "handmade"),
                products);
        return new Page(shop(), cart, collection);
    }

    public static Map<String, Object> shippedOrder() {
        return Map.of("shop", shop(), "order", new Order("Marta", 104_882));
    }

    private static Shop shop() {
        return new Shop(
                "Kettle & Crumb",
                "The home barista's shop",
                "https://shop.example.com",
                "Mühlegasse 12, 8001 Zürich",
                List.of(
                        new Link("New", "/collections/new"),
                        new Link("Coffee & kitchen", "/collections/coffee"),
                        new Link("Beans", "/collections/beans"),
                        new Link("Journal", "/blog"),
                        new Link("About us", "/pages/about")),
                List.of("cards", "bank transfer", "gift vouchers"));
    }

    private static Product product(String line) {
        String[] field = line.split("\\|", -1);
        String images = "https://cdn.example.com/products/" + field[0];
        return new Product(
                field[0],
                field[1],
                field[2].isEmpty() ? null : field[2],
                field[3],
                field[8],
                new BigDecimal(field[4]),
                new BigDecimal(field[5]),
                Integer.parseInt(field[6]),
                Integer.parseInt(field[7]),
                List.of(images + "-front.jpg", images + "-side.jpg"));
    }
}
