package dev.liquid.sample;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Stores orders. */
@Repository
class Orders {
    private final JdbcClient db;

    Orders(JdbcClient db) {
        this.db = db;
    }

    @Transactional
    public Order place(Customer to, List<Line> lines) {
        Order order = new Order(UUID.randomUUID(), OffsetDateTime.now(ZoneOffset.UTC), to, lines);
        db.sql("insert into shop_order values (?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        order.id(),
                        order.placedAt(),
                        to.name(),
                        to.email(),
                        to.street(),
                        to.postalCode(),
                        to.city(),
                        to.country())
                .update();
        for (Line line : lines) {
            db.sql("insert into order_line values (?, ?, ?, ?, ?)")
                    .params(order.id(), line.handle(), line.name(), line.price(), line.quantity())
                    .update();
        }
        return order;
    }

    public Optional<Order> find(UUID id) {
        List<Line> lines = db.sql("select * from order_line where order_id = ? order by name")
                .param(id)
                .query(Line.class)
                .list();
        var customer = new DataClassRowMapper<>(Customer.class);
        return db.sql("select * from shop_order where id = ?")
                .param(id)
                .query((row, n) ->
                        new Order(id, row.getObject("placed_at", OffsetDateTime.class), customer.mapRow(row, n), lines))
                .optional();
    }
}
