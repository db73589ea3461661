package dev.liquid.spring;

import static dev.liquid.spring.Contexts.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hibernate.proxy.HibernateProxy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Real Hibernate entities and Spring Data pages in the model. */
class PersistenceTest {
    private static RunningApp app;

    @Entity(name = "Author")
    public static class Author {
        @Id
        long id;

        public String country;
        String name;

        @OneToMany(mappedBy = "author")
        List<Book> books = new ArrayList<>();

        public String getName() {
            return name;
        }

        public List<Book> getBooks() {
            return books;
        }
    }

    @Entity(name = "Book")
    public static class Book {
        @Id
        long id;

        String title;

        @LiquidProperty
        public int pages = 300;

        @ManyToOne(fetch = FetchType.LAZY)
        Author author;

        @LiquidProperty
        public String getTitle() {
            return title;
        }

        @LiquidProperty
        public Author getAuthor() {
            return author;
        }

        public String getCost() {
            return "secret";
        }
    }

    @LiquidDrop("books")
    interface Books extends JpaRepository<Book, Long> {
        @LiquidProperty("by_title")
        Book findByTitle(String title);
    }

    @LiquidDrop("library")
    static class Library {
        @Transactional(readOnly = true)
        @LiquidProperty
        public boolean inTransaction() {
            return TransactionSynchronizationManager.isActualTransactionActive();
        }
    }

    @EnableAutoConfiguration
    @EnableJpaRepositories(considerNestedRepositories = true)
    @Import(Library.class)
    static class App {
        @Bean
        LiquidBuilderCustomizer publishers() {
            return builder -> builder.adapter(Publisher.class, publisher -> publisher.name);
        }
    }

    @Entity(name = "Publisher")
    public static class Publisher {
        @Id
        long id;

        String name;
    }

    @Test
    void anAdapterGetsTheEntityAndNotItsProxy() {
        Publisher stored = new Publisher();
        stored.name = "Murray";
        inSession(entities -> entities.persist(stored));
        inSession(entities -> assertThat(
                        render(app.context(), "{{ p }}", Map.of("p", entities.getReference(Publisher.class, 0L))))
                .isEqualTo("Murray"));
    }

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                RunningApp.builder(App.class, "jpa").web(WebApplicationType.NONE), "liquid.prefix=classpath:/beside/");
        inSession(entities -> {
            Author author = new Author();
            author.name = "Austen";
            author.country = "England";
            entities.persist(author);
            for (String title : List.of("Emma", "Persuasion", "Sanditon")) {
                Book book = new Book();
                book.id = title.charAt(0);
                book.title = title;
                book.author = author;
                entities.persist(book);
            }
        });
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static void inSession(Consumer<EntityManager> work) {
        app.context()
                .getBean(TransactionTemplate.class)
                .executeWithoutResult(status -> work.accept(app.context().getBean(EntityManager.class)));
    }

    @Test
    void aLazyProxyShowsItsEntityAndNothingOfHibernate() {
        inSession(entities -> {
            Author author = entities.getReference(Author.class, 0L);
            assertThat(author).isInstanceOf(HibernateProxy.class);
            String source =
                    "{{ a.name }} {{ a.country }} {{ a.books.size }} {{ a.books | map: 'title' | sort | join }}|{{ a.hibernate_lazy_initializer }}{{ a.books.session }}";
            assertThat(render(app.context(), source, Map.of("a", author)))
                    .isEqualTo("Austen England 3 Emma Persuasion Sanditon|");
        });
    }

    @Test
    void aLazyProxyOfADropStaysADrop() {
        inSession(entities -> {
            Book book = entities.getReference(Book.class, (long) 'E');
            assertThat(book).isInstanceOf(HibernateProxy.class);
            assertThat(render(
                            app.context(),
                            "{{ list | map: 'title' }} {{ list[0].pages }} {{ list[0].author.country }}|{{ list[0].cost }}",
                            Map.of("list", List.of(book))))
                    .isEqualTo("Emma 300 England|");
        });
    }

    @Test
    void aPageLoopsAndHasItsNumbers() {
        Object page = app.context().getBean(Books.class).findAll(PageRequest.of(0, 2, Sort.by("title")));
        String source =
                "{% for b in p %}{{ b.title }} {% endfor %}{{ p.content.size }} {{ p.number }}/{{ p.total_pages }} {{ p.totalElements }} {{ p.size }}"
                        + " {{ p.first }} {{ p.last }} {{ p.has_next }} {{ p.has_previous }} {{ p.sort[0].property }} {{ p.sort[0].direction }} {{ p | map: 'title' | join }}";
        assertThat(render(app.context(), source, Map.of("p", page)))
                .isEqualTo("Emma Persuasion 2 0/2 3 2 true false true false title ASC Emma Persuasion");
    }

    @Test
    void aSliceHasNoTotals() {
        Object slice = new SliceImpl<>(List.of("a"), PageRequest.of(1, 1), true);
        assertThat(render(app.context(), "{{ s.content }} {{ s.has_next }} [{{ s.total_pages }}]", Map.of("s", slice)))
                .isEqualTo("a true []");
    }

    @Test
    void aTransactionalDropRunsInItsTransaction() {
        assertThat(render(app.context(), "{{ library.in_transaction }}")).isEqualTo("true");
    }

    @Test
    void aRepositoryCanBeADrop() {
        assertThat(render(app.context(), "{{ books.by_title['Emma'].title }}|{{ books.count }}{{ books.delete_all }}"))
                .isEqualTo("Emma|");
    }
}
