package dev.liquid.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.drops.LiquidMember;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.internal.adapters.ValueKind;
import dev.liquid.internal.reflect.Introspector;
import dev.liquid.internal.reflect.JavaType;
import dev.liquid.internal.reflect.JavaType.Reason;
import dev.liquid.internal.reflect.TypeRegistry;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the type checker is told of a class. */
class JavaTypeTest {
    enum Status {
        OPEN;

        public String getLabel() {
            return "Open";
        }
    }

    static class Base<K extends Comparable<K>, V> {
        public K getId() {
            return null;
        }

        public Map<K, List<? extends V>> getGroups() {
            return Map.of();
        }

        public Optional<V[]> getSpare() {
            return Optional.empty();
        }
    }

    static class Order extends Base<Long, Status> {
        String note = "";

        public boolean isPaid() {
            return true;
        }

        public Set<Map.Entry<String, LocalDate>> getDates() {
            return Set.of();
        }

        public com.google.gson.JsonElement getExtra() {
            return null;
        }

        public int total() {
            return 0;
        }
    }

    static class Card {
        @LiquidProperty
        public Order byNumber(int number) {
            return new Order();
        }

        public int getMargin() {
            return 0;
        }
    }

    interface Outside {
        @LiquidMember
        Map<Order, List<Status>> history(List<Order> orders);
    }

    private static JavaType typeOf(Class<?> type) {
        TypeRegistry registry = new TypeRegistry();
        registry.addMembers(Outside.class, Object::new);
        return new Introspector(registry, null).typeOf(type);
    }

    @Test
    void membersHaveTheirGenericTypes() {
        assertThat(typeOf(Order.class).members(false))
                .extracting(member -> member.name() + " " + member.type() + " "
                        + member.type().kind())
                .containsExactlyInAnyOrder(
                        "id Long NUMBER",
                        "groups Map<Long, List<Status>> MAP",
                        "spare Status[] LIST",
                        "paid Boolean BOOLEAN",
                        "dates Set<Entry<String, LocalDate>> LIST",
                        "extra JsonElement JSON",
                        "history List<Status> LIST");
    }

    @Test
    void itemsKeepTheirTypes() {
        JavaType status =
                typeOf(Order.class).member("groups", false).type().itemType().itemType();
        JavaType entry = typeOf(Order.class).member("dates", false).type().itemType();

        assertThat(status.enumNames()).containsExactly("OPEN");
        assertThat(status.member("label", false).type().kind()).isEqualTo(ValueKind.TEXT);
        assertThat(entry.member("value", true).type().kind()).isEqualTo(ValueKind.DATE);
        assertThat(typeOf(Base.class).member("id", false).type().kind()).isEqualTo(ValueKind.ANY);
        assertThat(typeOf(Card.class).member("by_number", true).keyType().kind())
                .isEqualTo(ValueKind.NUMBER);
    }

    @Test
    void anUntrustedTemplateSeesOnlyAddedMembers() {
        assertThat(typeOf(Order.class).members(true))
                .singleElement()
                .matches(member -> member.added() && member.name().equals("history"));
    }

    @Test
    void aHiddenMemberHasItsReason() {
        JavaType order = typeOf(Order.class);

        assertThat(order.whyHidden("total", false))
                .isEqualTo(new JavaType.Hidden(Reason.NOT_A_GETTER, "Order.total()"));
        assertThat(order.whyHidden("note", false).reason()).isEqualTo(Reason.NOT_PUBLIC);
        assertThat(order.whyHidden("class", false).reason()).isEqualTo(Reason.FRAMEWORK);
        assertThat(order.whyHidden("is_paid", true).reason()).isEqualTo(Reason.RESTRICTED);
        assertThat(typeOf(Card.class).whyHidden("margin", false).reason()).isEqualTo(Reason.NOT_MARKED);
        assertThat(order.whyHidden("is_paid", false)).isNull();
        assertThat(order.whyHidden("nothing", false)).isNull();
    }
}
