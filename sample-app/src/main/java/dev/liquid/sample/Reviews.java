package dev.liquid.sample;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Gives every {@link Product} the member {@code rating}. */
@Service
public class Reviews {
    /** The reviews of one product. */
    @LiquidDrop
    @LiquidDescription("What buyers think of a product.")
    public record Rating(
            @LiquidDescription("The average, from 1 to 5.") BigDecimal stars,

            @LiquidDescription("How many reviews there are.")
            int count) {}

    private final JdbcClient db;

    Reviews(JdbcClient db) {
        this.db = db;
    }

    /** It takes a list, so a loop over cards makes one query and not one for each card. */
    @LiquidMember
    @LiquidDescription(
            value = "What buyers think of it; nothing if it has no reviews.",
            example = "{{ product.rating.stars }}")
    public List<@Nullable Rating> rating(List<Product> products) {
        List<String> handles = products.stream().map(Product::handle).toList();
        Map<String, Rating> found = new HashMap<>();
        RowCallbackHandler keep = row -> found.put(row.getString(1), new Rating(row.getBigDecimal(2), row.getInt(3)));
        db.sql("select product, cast(avg(stars) as numeric(2, 1)), count(*) from review"
                        + " where product in (:handles) group by product")
                .param("handles", handles)
                .query(keep);
        return handles.stream().<@Nullable Rating>map(found::get).toList();
    }
}
