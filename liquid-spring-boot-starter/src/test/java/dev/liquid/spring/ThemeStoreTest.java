package dev.liquid.spring;

import static dev.liquid.spring.themes.ThemeChange.Kind.ADDED;
import static dev.liquid.spring.themes.ThemeChange.Kind.MODIFIED;
import static dev.liquid.spring.themes.ThemeChange.Kind.REMOVED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.awaitility.Awaitility.await;

import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeChange;
import dev.liquid.spring.themes.ThemeConflictException;
import dev.liquid.spring.themes.ThemePublishedEvent;
import dev.liquid.spring.themes.ThemeRejectedException;
import dev.liquid.spring.themes.ThemeVersion;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Drafts, versions and limits, on each database. */
class ThemeStoreTest {
    private static ThrowableAssertAlternative<ThemeRejectedException> assertRejected(ThrowingCallable work) {
        return assertThatExceptionOfType(ThemeRejectedException.class).isThrownBy(work);
    }

    private static ThrowableAssertAlternative<ThemeConflictException> assertConflict(ThrowingCallable work) {
        return assertThatExceptionOfType(ThemeConflictException.class).isThrownBy(work);
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void aDraftIsStoredPreviewedPublishedAndRolledBack(Database database) {
        try (Instance one = new Instance(database.withoutThemeTables(), "liquid.cache.revalidate-after=1h");
                Instance other = new Instance(database)) {
            Instant start = Instant.now().minusMillis(1);
            Draft draft = one.store.draft("ann");
            draft.put("parts/card", "own {% render 'parts/old' %}");
            draft.put("parts/old", "1");

            assertThat(one.page("ann")).isEqualTo("(card)");
            assertThat(other.store.draft("ann").preview().template("page").render(null))
                    .isEqualTo("(own 1)");
            assertThat(draft.names()).containsExactly("admin", "page", "parts/card", "parts/old");
            assertThat(draft.source("admin")).contains("admin");

            ThemeVersion first = draft.publish("ann@example.com");
            assertThat(one.page("ann")).isEqualTo("(own 1)");
            assertThat(one.page("bo")).isEqualTo("(card)");
            other.awaitPage("ann", "(own 1)");
            assertThat(first.time()).isBetween(start, Instant.now());
            assertThat(other.store.draft("ann").changes()).isEmpty();

            draft.put("parts/card", "own {% render 'parts/new' %}");
            draft.put("parts/new", "2");
            draft.remove("parts/old");
            List<ThemeChange> renaming = List.of(
                    new ThemeChange("parts/card", MODIFIED),
                    new ThemeChange("parts/new", ADDED),
                    new ThemeChange("parts/old", REMOVED));
            assertThat(draft.changes()).isEqualTo(renaming);
            ThemeVersion second = draft.publish("Zoë 😀");
            assertThat(second.changes()).isEqualTo(renaming);
            other.awaitPage("ann", "(own 2)");

            ThemeVersion third = one.store.rollBack("ann", 1, "admin@example.com");
            assertThat(one.page("ann")).isEqualTo("(own 1)");
            assertThat(third.restoredFrom()).isEqualTo(1);
            assertThat(other.store.history("ann")).containsExactly(third, second, first);
            assertThat(other.store.history("ann"))
                    .extracting(ThemeVersion::number)
                    .containsExactly(3, 2, 1);
            assertThat(other.store.templates("ann", 2)).containsOnlyKeys("parts/card", "parts/new");
            assertThat(one.events).extracting(ThemePublishedEvent::version).containsExactly(first, second, third);

            draft = one.store.draft("ann");
            draft.remove("parts/card");
            draft.publish("ann@example.com");
            other.awaitPage("ann", "(card)");
        }
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void tenantsNamesAndSourcesAreExact(Database database) {
        try (Instance one = new Instance(database.withoutThemeTables());
                Instance other = new Instance(database)) {
            List<String> tenants = List.of("ann", "Ann", "änn", "😀", "😁", "ß", "ss", "😀".repeat(127));
            tenants.forEach(tenant -> one.publish(tenant, "page", tenant));
            String odd = "nul \0 back\\slash \r\n 😀 " + "€".repeat(70_000) + " ";
            one.publish("bo", "page", odd, "Page", "upper", "päge", "", "ü".repeat(255), "long");

            assertThat(tenants).allSatisfy(tenant -> {
                assertThat(other.page(tenant)).isEqualTo(tenant);
                assertThat(other.store.history(tenant)).hasSize(1);
            });
            assertThat(other.store.templates("bo", 1))
                    .isEqualTo(Map.of("page", odd, "Page", "upper", "päge", "", "ü".repeat(255), "long"));
            for (String stranger : List.of("ann ", "ANN", "", "ann\0", "a".repeat(256))) {
                assertThat(other.page(stranger)).isEqualTo("(card)");
            }
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> one.store.draft("ann "))
                    .withMessageContaining("The tenant must have 1 to 255 characters");
        }
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void equalSourcesAreStoredOnceAndOldOnesGoWithTheirHistory(Database database) {
        try (Instance one = new Instance(database.withoutThemeTables(), "liquid.themes.history=2")) {
            one.publish("ann", "page", "same", "parts/card", "same");
            one.publish("bo", "page", "same");
            assertThat(sources(database)).containsExactly("same");

            IntStream.rangeClosed(2, 5).forEach(i -> one.publish("ann", "page", "v" + i));
            one.publish("cy", "page", "of cy");
            one.store.draft("cy").put("page", "draft of cy");
            one.store.delete("cy");

            assertThat(one.store.history("ann"))
                    .extracting(ThemeVersion::changes)
                    .containsExactly(
                            List.of(new ThemeChange("page", MODIFIED)), List.of(new ThemeChange("page", MODIFIED)));
            assertRejected(() -> one.store.rollBack("ann", 3, "ann"))
                    .withMessage("The history of the theme of 'ann' has no version 3.");
            assertThat(one.page("cy")).isEqualTo("(card)");
            assertThat(one.store.history("cy")).isEmpty();
            assertThat(one.store.draft("cy").templates()).isEmpty();
        }
        // Hours later, an instance's first publish starts a sweep, and uses one of the old sources again.
        database.admin().update("update liquid_theme_source set used_at = 0");
        try (Instance later = new Instance(database)) {
            assertThat(later.publish("cy", "page", "v2").number()).isEqualTo(3);
            await().untilAsserted(() ->
                    assertThat(sources(database)).containsExactlyInAnyOrder("same", "v2", "v3", "v4", "v5"));
            assertThat(later.store.templates("ann", 4)).isEqualTo(Map.of("page", "v4", "parts/card", "same"));
        }
    }

    private static List<String> sources(Database database) {
        return database.admin()
                .query(
                        "select body from liquid_theme_source",
                        (row, n) -> new String(row.getBytes(1), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void twoEditorsCannotOverwriteEachOtherUnawares(Database database) {
        try (Instance one = new Instance(database.withoutThemeTables());
                Instance other = new Instance(database)) {
            Draft ann = one.store.draft("shop");
            Draft bo = other.store.draft("shop");
            long form = bo.revision();
            ann.put("page", "ann");

            assertConflict(() -> bo.put("page", "bo")).withMessageContaining("changed 'page' in the draft of 'shop'");
            assertConflict(() -> bo.remove("page"));
            assertConflict(() -> other.store.draft("shop", form).put("page", "bo"));
            bo.put("admin", "bo 1");
            bo.put("admin", "bo 2");
            assertConflict(() -> bo.put("page", "bo"));
            assertConflict(bo::discard);
            assertConflict(() -> ann.publish("ann")).withMessageContaining("'admin'");
            assertThat(one.store.history("shop")).isEmpty();

            Draft reopened = one.store.draft("shop");
            assertThat(reopened.templates()).isEqualTo(Map.of("page", "ann", "admin", "bo 2"));
            one.store.draft("shop", reopened.revision()).publish("ann");
            assertConflict(() -> reopened.put("page", "late")).withMessageContaining("published the theme");
            assertConflict(() -> reopened.publish("ann"));

            Draft beforeRollBack = one.store.draft("shop");
            other.store.rollBack("shop", 1, "bo");
            assertConflict(() -> beforeRollBack.put("page", "late"));
        }
    }

    @Test
    void changesCanBeTriedRevertedAndDiscarded() {
        try (Instance one = new Instance(Database.H2.withoutThemeTables())) {
            one.publish("ann", "page", "1", "admin", "1");
            Draft draft = one.store.draft("ann");
            draft.put("page", "2");
            draft.remove("admin");
            draft.put("extra", "");
            draft.remove("extra");
            draft.remove("never/there");

            assertThat(draft.preview("page", "typed").template("page").render(null))
                    .isEqualTo("typed");
            assertThat(draft.inspect("page", "{{ a | upcas }}").errors()).hasSize(1);
            assertThat(draft.source("admin")).contains("admin");
            draft.revert("admin");
            assertThat(one.store.draft("ann").templates()).isEqualTo(Map.of("page", "2", "admin", "1"));
            draft.discard();
            assertThat(one.store.draft("ann").changes()).isEmpty();
        }
    }

    @Test
    void aThemeWithErrorsIsNotPublishedAndItsDraftStays() {
        try (Instance one = new Instance(Database.H2.withoutThemeTables())) {
            one.publish("ann", "parts/card", "{% render 'parts/price' %}", "parts/price", "1");
            Draft draft = one.store.draft("ann");
            draft.remove("parts/price");
            draft.put("admin", "\n{% nope %}");
            draft.put("large", "x".repeat(300_000));

            assertRejected(() -> draft.publish("ann"))
                    .withMessageContaining("has 3 errors")
                    .satisfies(rejected -> assertThat(rejected.errors())
                            .extracting(error -> error.position().template() + ":"
                                    + error.position().line())
                            .containsExactlyInAnyOrder("admin:2", "large:1", "parts/card:1"));
            assertThat(one.page("ann")).isEqualTo("(1)");
            assertThat(one.store.draft("ann").changes()).hasSize(3);
            assertThat(one.events).hasSize(1);
        }
    }

    @Test
    void namesFilesAndBytesAreBounded() {
        try (Instance one = new Instance(
                Database.H2.withoutThemeTables(), "liquid.themes.max-files=2", "liquid.themes.max-size=100B")) {
            Draft draft = one.store.draft("ann");
            for (String name : List.of(
                    "", "/a", "a/", "../a", "a//b", "a\\b", "a%2f", "a :: b", " a", "a\n", "<b>", "a".repeat(256))) {
                assertRejected(() -> draft.put(name, "")).withMessageContaining("cannot be the name of a template");
            }
            assertRejected(() -> draft.put("page.liquid", "")).withMessageContaining("Leave '.liquid' out");
            assertRejected(() -> draft.put("page", "\uD83D")).withMessageContaining("half of a character");
            draft.put("a", "€".repeat(20));
            assertRejected(() -> draft.put("b", "€".repeat(14))).withMessageContaining("liquid.themes.max-size");
            draft.put("b", "");
            assertRejected(() -> draft.put("c", "")).withMessageContaining("liquid.themes.max-files");
            assertThat(one.store.draft("ann").templates()).containsOnlyKeys("a", "b");
        }
    }

    @Test
    void theApplicationSaysWhatATenantMayReplaceAlsoLater() {
        try (Instance open = new Instance(Database.H2.withoutThemeTables());
                Instance strict = new Instance(Database.H2, "liquid.themes.editable=parts/*")) {
            open.publish("ann", "page", "own page", "parts/card", "own card");
            Draft draft = strict.store.draft("ann");

            assertRejected(() -> draft.put("admin", "")).withMessageContaining("It can have: parts/*");
            assertThat(draft.names()).containsExactly("parts/card");
            assertThat(draft.source("admin")).isEmpty();
            assertThat(strict.page("ann")).isEqualTo("(own card)");
        }
    }
}
