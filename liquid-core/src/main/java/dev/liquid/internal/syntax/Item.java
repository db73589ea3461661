package dev.liquid.internal.syntax;

import java.util.List;

/** A part of a template's body. */
public sealed interface Item {
    /** Static text. Whitespace control narrows it while the tree is built. */
    final class Text implements Item {
        private int start;
        private int end;

        public Text(int start, int end) {
            this.start = start;
            this.end = end;
        }

        public int start() {
            return start;
        }

        public int end() {
            return end;
        }

        public void keepFrom(int offset) {
            start = Math.min(end, Math.max(start, offset));
        }

        public void keepUntil(int offset) {
            end = Math.max(start, Math.min(end, offset));
        }
    }

    /** {@code {{ terms }}}. */
    record Print(int start, int end, List<Term> terms) implements Item {}

    /** A tag with its branches. The first section is the tag's own. */
    record TagUse(List<Section> sections) implements Item {
        public Section head() {
            return sections.get(0);
        }

        public List<Section> branches() {
            return sections.subList(1, sections.size());
        }
    }
}
