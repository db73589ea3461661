package dev.liquid.drops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.Template;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DropProxyTest {
    static class Counter {
        private int count;

        @LiquidProperty
        public int next() {
            return ++count;
        }
    }

    @Test
    void cachingCanBeSwitchedOffFromOutside() {
        Template twice = Liquid.builder().build().parse("{{ c.next }}{{ c.next }}");
        assertThat(twice.render(Map.of("c", new DropProxy(new Counter(), Counter.class))))
                .isEqualTo("11");
        assertThat(twice.render(Map.of("c", new DropProxy(new Counter(), Counter.class, false))))
                .isEqualTo("12");
    }

    static class Book {
        @LiquidProperty
        public int pages;
    }

    /** Named as Hibernate names its proxies. */
    static class Book$HibernateProxy extends Book {
        Book target() {
            Book book = new Book();
            book.pages = 300;
            return book;
        }
    }

    @Test
    void anAdapterCanUnwrapAProxyOfADropWithFields() {
        Liquid liquid = Liquid.builder()
                .adapter(Book$HibernateProxy.class, Book$HibernateProxy::target)
                .build();
        assertThat(liquid.parse("{{ b.pages }}").render(Map.of("b", new Book$HibernateProxy())))
                .isEqualTo("300");
    }
}
