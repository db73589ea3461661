package dev.liquid.sample;

import dev.liquid.Liquid;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.spring.JdbcTemplateLoader;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The owner's edits. A row in the table {@code theme} hides the file of the same name. */
@Service
class Theme {
    /** All that the owner may edit. The editor's own pages and the last-resort error page use none of it. */
    static final List<Part> PARTS = List.of(
            new Part("layout", "catalog", List.of("badge")),
            new Part("catalog", "catalog", List.of()),
            new Part("product", "product", List.of("status")),
            new Part("cart", "cart", List.of("contents", "badge")),
            new Part("checkout", "checkout", List.of()),
            new Part("order", "order", List.of()),
            new Part("error/404", "error/404", List.of()),
            new Part("parts/card", "catalog", List.of()),
            new Part("parts/field", "checkout", List.of()),
            new Part("parts/summary", "checkout", List.of()),
            new Part("mail/order.html", "mail/order.html", List.of()),
            new Part("mail/order.txt", "mail/order.txt", List.of()));

    /** A template, the page on which it shows, and the blocks of that page that are also sent alone. */
    record Part(String name, String page, List<String> blocks) {}

    private final JdbcClient db;
    private final Liquid liquid;

    Theme(JdbcClient db, Liquid liquid) {
        this.db = db;
        this.liquid = liquid;
    }

    /** The starter asks loader beans before the class path. Untrusted templates see only drops, and get one second. */
    @Bean
    static TemplateLoader editedTemplates(DataSource db) {
        return new JdbcTemplateLoader(db, "select body from theme where name = :name").untrusted();
    }

    List<String> editedNames() {
        return db.sql("select name from theme")
                .query((row, n) -> row.getString(1))
                .list();
    }

    String source(Part part) {
        Optional<String> edited = db.sql("select body from theme where name = ?")
                .param(part.name())
                .query(String.class)
                .optional();
        return edited.orElseGet(() -> liquid.template(part.name()).source());
    }

    synchronized void save(Part part, String source) {
        if (db.sql("update theme set body = ? where name = ?")
                        .params(source, part.name())
                        .update()
                == 0) {
            db.sql("insert into theme (name, body) values (?, ?)")
                    .params(part.name(), source)
                    .update();
        }
        liquid.evict(part.name());
    }

    void reset(Part part) {
        db.sql("delete from theme where name = ?").param(part.name()).update();
        liquid.evict(part.name());
    }
}
