package dev.liquid.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.analysis.Inputs;
import dev.liquid.errors.Problem;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a render reads from an ordinary Java model is no error, and what it cannot read stays one. */
class RenderAgreementTest {
    public record Book(String title) {}

    public record Sku(String code) {
        @Override
        public String toString() {
            return code;
        }
    }

    public abstract static class Code {
        public final boolean valid = true;
    }

    public static final class Voucher extends Code {
        public final int percent = 5;

        @Override
        public String toString() {
            return "FIVE";
        }
    }

    public enum Size {
        S;

        public String getLabel() {
            return "Small";
        }
    }

    public sealed interface Shelf extends Iterable<Book> {}

    public record Slice(List<Book> content, boolean first) implements Shelf {
        @Override
        public Iterator<Book> iterator() {
            return content.iterator();
        }
    }

    public interface Holder<T> {
        T getItem();

        default Optional<List<T>> getAll() {
            return Optional.of(List.of(getItem()));
        }
    }

    public interface BookHolder extends Holder<Book> {}

    public static final class Model {
        public final Book book = new Book("Emma");
        public final Sku sku = new Sku("A-1");
        public final List<Sku> skus = List.of(sku);
        public final Code code = new Voucher();
        public final List<? extends Enum<?>> sizes = List.of(Size.S);
        public final Slice slice = new Slice(List.of(book), true);
        public final Shelf shelf = slice;
        public final Set<Map.Entry<Long, Book>> entries = Map.of(7L, book).entrySet();
        public final BookHolder holder = () -> book;
    }

    private final Liquid liquid = Liquid.builder().build();

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            {% if sku == 'A-1' and sku.code == sku %}yes{% endif %}             ¦ yes
            {% case sku %}{% when 'A-1' %}yes{% endcase %}                      ¦ yes
            {% if skus contains 'A-1' %}yes{% endif %}                          ¦ yes
            {% if code == 'FIVE' %}yes{% endif %}                               ¦ yes
            {% if slice != empty and skus != empty %}yes{% endif %}             ¦ yes
            {{ sizes[0].label }}                                                ¦ Small
            {% assign b = slice | first %}{{ b.title }} {{ slice.first }}       ¦ Emma true
            {{ shelf.content[0].title }}                                        ¦ Emma
            {% assign e = entries | sort: 'key' | first %}{{ e.value.title }}   ¦ Emma
            {{ entries | map: 'value' | map: 'title' }}                         ¦ Emma
            {{ holder.all.first.title }}                                        ¦ Emma
            """)
    void whatRendersIsNoError(String source, String output) {
        Template template = liquid.parse(source);

        assertThat(template.render(new Model())).isEqualTo(output);
        assertThat(template.inspect(Model.class).errors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            {% if book == 'Emma' %}yes{% endif %}                   ¦ 'book' (Book) is never equal to 'Emma' (string).
            {% if sku == 1 %}yes{% endif %}                         ¦ 'sku' (Sku) is never equal to '1' (number).
            {% assign b = slice | first %}{{ b.titel }}             ¦ Book has no member 'titel'. Did you mean 'title'?
            {{ shelf.contnt }}                                      ¦ Shelf has no member 'contnt'. Did you mean 'content'?
            {% assign e = entries | reverse | first %}{{ e.valu }}  ¦ has no member 'valu'. Did you mean 'value'?
            {{ skus.empty }}                                        ¦ Test a list with '== empty'.
            {{ holder.itm }}                                        ¦ BookHolder has no member 'itm'. Did you mean 'item'?
            """)
    void whatStaysBlankIsAnError(String source, String message) {
        Template template = liquid.parse(source);

        assertThat(template.render(new Model())).isEmpty();
        assertThat(errorOf(template)).endsWith(message);
    }

    @Test
    void anUntrustedTemplateCannotCompareAnIdWithItsText() {
        Template template = liquid.parseUntrusted("{% if sku == 'A-1' %}yes{% endif %}", "theirs");

        assertThat(template.render(Map.of("sku", new Sku("A-1")))).isEmpty();
        assertThat(template.inspect(Inputs.unknown().with("sku", Sku.class)).errors())
                .hasSize(1);
    }

    @Test
    void aMemberOfAnUnknownSubtypeComesWithAdvice() {
        assertThat(errorOf(liquid.parse("{{ code.percent }}")))
                .endsWith("If a subtype has it, seal Code or add the member with @LiquidMember.");
    }

    private static String errorOf(Template template) {
        List<Problem> errors = template.inspect(Model.class).errors();
        assertThat(errors).hasSize(1);
        return errors.get(0).message();
    }
}
