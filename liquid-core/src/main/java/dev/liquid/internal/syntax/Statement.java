package dev.liquid.internal.syntax;

import dev.liquid.internal.syntax.Part.Argument;
import dev.liquid.internal.syntax.Part.Name;
import dev.liquid.internal.syntax.Part.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a template's body: text, an output or a tag. */
public sealed interface Statement {
    void accept(Visitor visitor);

    /** An output or a tag. */
    sealed interface Markup extends Statement {
        Token token();
    }

    /** A pass over the tree. It has no default, so a new statement does not compile until every pass handles it. */
    interface Visitor {
        void visit(Text statement);

        void visit(Output statement);

        void visit(Assign statement);

        void visit(Capture statement);

        void visit(If statement);

        void visit(Case statement);

        void visit(For statement);

        void visit(TableRow statement);

        void visit(Cycle statement);

        void visit(Counter statement);

        void visit(Jump statement);

        void visit(IfChanged statement);

        void visit(Partial statement);

        void visit(JekyllInclude statement);

        void visit(Layout statement);

        void visit(Block statement);

        void visit(Raw statement);

        void visit(Comment statement);

        void visit(Lines statement);

        void visit(Custom statement);

        void visit(Broken statement);
    }

    /** Static text, after whitespace control. */
    record Text(int start, int end) implements Statement {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** {@code {{ value | filter }}}, or the same as the tag {@code echo}. */
    record Output(Token token, Expression value) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record Assign(Token token, Name variable, Expression value) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record Capture(Token token, Name variable, Section body) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** {@code if}, or {@code unless}, whose first condition is negated. */
    record If(Token token, boolean negated, List<If.Branch> branches) implements Markup {
        /** An {@code else} has no condition. */
        public record Branch(@Nullable Expression condition, Section body) {}

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** What stands before the first branch is never printed. */
    record Case(Token token, Expression subject, Section unused, List<When> branches) implements Markup {
        /** An {@code else} has no values. */
        public record When(List<Expression> values, Section body) {}

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** Arguments that are unknown, or given again later, are ignored. */
    record For(
            Token token,
            Name variable,
            Expression collection,
            @Nullable Option reversed,
            @Nullable Argument limit,
            @Nullable Argument offset,
            List<Argument> ignored,
            Section body,
            @Nullable Section otherwise)
            implements Markup {
        /** Whether it has {@code offset: continue}. */
        public boolean continues() {
            return offset != null && offset.value().isWord("continue");
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record TableRow(
            Token token,
            Name variable,
            Expression collection,
            @Nullable Argument columns,
            @Nullable Argument limit,
            @Nullable Argument offset,
            List<Argument> ignored,
            Section body)
            implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record Cycle(Token token, @Nullable Option group, List<Expression> values) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** {@code increment} or {@code decrement}. */
    record Counter(Token token, Name variable, int step) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** Leaves a loop, or goes on with its next item. */
    record Jump(Token token, boolean breaks) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record IfChanged(Token token, Section body) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** {@code render}, which is isolated, or {@code include}. The word of {@code with} may also be {@code for}. */
    record Partial(
            Token token,
            boolean isolated,
            Expression name,
            @Nullable Option with,
            @Nullable Name alias,
            List<Argument> arguments)
            implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record JekyllInclude(Token token, boolean relative, List<Expression> nameParts, List<Argument> parameters)
            implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record Layout(Token token, Expression name, List<Argument> arguments) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record Block(Token token, Name name, Section body) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** {@code raw}, which prints its body as it is written. */
    record Raw(Token token, Section text) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** {@code comment}, {@code #} or {@code doc}, which print nothing. */
    record Comment(Token token, Section text, boolean doc) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** {@code liquid}, which holds one tag a line. They join the body around it. */
    record Lines(Token token, Section body) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** An application's tag. The first branch is its own, and {@code parsed} is what its parser made of it. */
    record Custom(Token token, boolean hasBodies, List<Custom.Branch> branches, Object parsed) implements Markup {
        /** What a pass that does not bind may know of {@code parsed}. */
        public interface Parsed {
            Object renderer();
        }

        /** The markup is what the parser read and declared, in that order. */
        public record Branch(List<Part> markup, Section body) {}

        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** A tag with a syntax error, which has been reported. Its bodies may hold more to report. */
    record Broken(Token token, List<Section> bodies) implements Markup {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }
}
