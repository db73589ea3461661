package dev.liquid.sample;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import java.util.List;
import java.util.Optional;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The variable {@code catalog} of every template. A query runs only if a page asks for it, and then once. */
@Service
@LiquidDrop("catalog")
@LiquidDescription("All that the shop sells.")
public class Catalog {
    private static final int PAGE_SIZE = 8;
    private static final String PRODUCTS = " from product join product_text on product = handle where lang = :lang ";
    private static final String MATCHING = PRODUCTS + "and (name || ' ' || summary || ' ' || description) ilike :text ";

    private final JdbcClient db;

    Catalog(JdbcClient db) {
        this.db = db;
    }

    @LiquidProperty
    @LiquidDescription(value = "The products that match a text.", example = "{{ catalog.search['mug'].total }}")
    public Search search(String text) {
        return new Search("%" + text.strip().replace('\0', ' ').replaceAll("[%_\\\\]", "\\\\$0") + "%");
    }

    @LiquidProperty
    @LiquidDescription(
            value = "Four other products, those of the same kind first.",
            example = "{{ catalog.related['mug'] | map: 'name' | join: ', ' }}")
    public List<Product> related(String handle) {
        String order = "order by kind = (select kind from product where handle = :handle) desc, shelf limit 4";
        return sql("select *" + PRODUCTS + "and handle <> :handle " + order)
                .param("handle", handle)
                .query(Product.class)
                .list();
    }

    /** Not annotated, so no template can call it. */
    public Optional<Product> find(String handle) {
        return sql("select *" + PRODUCTS + "and handle = :handle")
                .param("handle", handle)
                .query(Product.class)
                .optional();
    }

    private JdbcClient.StatementSpec sql(String query) {
        return db.sql(query)
                .param("lang", LocaleContextHolder.getLocale().getLanguage().equals("de") ? "de" : "en");
    }

    @LiquidDrop
    @LiquidDescription("The products that match a text.")
    public final class Search {
        private final String pattern;

        private Search(String pattern) {
            this.pattern = pattern;
        }

        @LiquidProperty
        @LiquidDescription("How many there are.")
        public int total() {
            return sql("select count(*)" + MATCHING)
                    .param("text", pattern)
                    .query(Integer.class)
                    .single();
        }

        @LiquidProperty
        @LiquidDescription("How many fit on a page.")
        public int pageSize() {
            return PAGE_SIZE;
        }

        @LiquidProperty
        @LiquidDescription(
                value = "Those on one page, counted from 1.",
                example = "{{ catalog.search[''].page[1].first.name }}")
        public List<Product> page(int number) {
            return sql("select *" + MATCHING + "order by shelf limit :size offset :skip")
                    .param("text", pattern)
                    .param("size", PAGE_SIZE)
                    .param("skip", Math.max(number - 1L, 0) * PAGE_SIZE)
                    .query(Product.class)
                    .list();
        }
    }
}
