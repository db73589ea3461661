package dev.liquid.internal.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InternerTest {
    private record Word(String text) implements Shareable {
        @Override
        public List<?> parts() {
            return List.of(text);
        }
    }

    private record Name(String text) implements Shareable {
        @Override
        public List<?> parts() {
            return List.of(text);
        }
    }

    private final Interner interner = new Interner();

    @Test
    void onlyEqualPartsOfOneClassAreShared() {
        Word first = interner.intern(new Word("Aa"));

        assertThat(interner.intern(new Word("Aa"))).isSameAs(first);
        assertThat(interner.intern(new Word("BB")).text()).isEqualTo("BB");
        assertThat(interner.find(Name.class, List.of("Aa"))).isNull();
    }

    @Test
    void aFloodOfSingleUsesDoesNotPushOutWhatIsShared() {
        Word common = interner.intern(new Word("common"));
        interner.intern(new Word("common"));

        List<Word> flood = IntStream.range(0, 500_000)
                .mapToObj(i -> interner.intern(new Word("w" + i)))
                .toList();

        assertThat(interner.intern(new Word("common"))).isSameAs(common);
        assertThat(flood.stream()
                        .filter(word -> interner.find(Word.class, word.parts()) != null)
                        .count())
                .isBetween(60_000L, 65_536L);
    }
}
