package dev.liquid.internal.parse;

import dev.liquid.internal.grammar.Parts;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement while it is being parsed. Until a top-level one is over, whitespace control can still narrow its texts. */
interface Draft {
    Statement finish();

    final class Text implements Draft {
        int start;
        int end;

        Text(int start, int end) {
            this.start = start;
            this.end = end;
        }

        void keepFrom(int offset) {
            start = Math.min(end, Math.max(start, offset));
        }

        void keepUntil(int offset) {
            end = Math.max(start, Math.min(end, offset));
        }

        @Override
        public Statement finish() {
            return new Statement.Text(start, end);
        }
    }

    /** A tag or one of its branches, with the body up to the next branch or the end. */
    final class Branch {
        final Token token;

        /** Null after a syntax error. */
        final @Nullable Parts markup;

        final List<Draft> body = new ArrayList<>();
        int end;

        Branch(Token token, @Nullable Parts markup) {
            this.token = token;
            this.markup = markup;
            this.end = token.end();
        }
    }

    /** The first branch is the tag's own. */
    record Tag(TagSyntax syntax, List<Branch> branches, MarkupReader reader, Diagnostics diagnostics) implements Draft {
        Token token() {
            return branches.get(0).token;
        }

        String endName() {
            return "end" + token().name();
        }

        Branch current() {
            return branches.get(branches.size() - 1);
        }

        @Override
        public Statement finish() {
            List<Section> sections = new ArrayList<>(branches.size());
            List<Parts> markups = new ArrayList<>(branches.size());
            for (Branch branch : branches) {
                List<Statement> statements = new ArrayList<>(branch.body.size());
                for (Draft draft : branch.body) {
                    statements.add(draft.finish());
                }
                sections.add(new Section(branch.token, Collections.unmodifiableList(statements), branch.end));
                if (branch.markup != null) {
                    markups.add(branch.markup);
                }
            }
            if (markups.size() == sections.size()) {
                try {
                    return syntax.statement().apply(new ParsedTag(sections, markups, reader));
                } catch (Fault fault) {
                    diagnostics.error(fault.at(token().start(), token().length()));
                }
            }
            return new Statement.Broken(token(), List.copyOf(sections));
        }
    }
}
