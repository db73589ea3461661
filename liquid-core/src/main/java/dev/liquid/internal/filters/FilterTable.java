package dev.liquid.internal.filters;

import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.expr.PlainCall;
import dev.liquid.internal.expr.PlainCall.NoArguments;
import dev.liquid.internal.expr.PlainCall.OneArgument;
import dev.liquid.internal.expr.PlainCall.TwoArguments;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.signature.Parameter;
import dev.liquid.internal.signature.Signature;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where built-in filters are defined: each is a signature and a plain function of its input and at most two arguments. */
public final class FilterTable {
    public final Map<String, FilterDefinition> filters = new HashMap<>();

    /** Begins the definition of a filter, which {@code is} or {@code binds} ends. */
    public Entry filter(String name, Takes input, Gives result) {
        return new Entry(name, input, result);
    }

    /** A filter that is being defined. */
    public final class Entry {
        private final String name;
        private final Takes input;
        private final Gives result;
        private final List<Parameter> positional = new ArrayList<>();
        private final List<Parameter> keywords = new ArrayList<>();
        private Help help = Help.NONE;

        private Entry(String name, Takes input, Gives result) {
            this.name = name;
            this.input = input;
            this.result = result;
        }

        public Entry required(String argument, Takes takes) {
            positional.add(new Parameter(argument, takes, true, null));
            return this;
        }

        public Entry optional(String argument, Takes takes, @Nullable Object byDefault) {
            positional.add(new Parameter(argument, takes, false, byDefault));
            return this;
        }

        /** As in Ruby, the function gets all keywords in one more argument: a hash, or nil if none is given. */
        public Entry keyword(String argument, Takes takes) {
            keywords.add(new Parameter(argument, takes, false, null));
            return this;
        }

        public Entry help(String description, String example, String output) {
            help = new Help(description, example, output);
            return this;
        }

        public void is(NoArguments filter) {
            checkCount(0);
            binds(arguments -> new PlainCall.OfNone(filter));
        }

        public void is(OneArgument filter) {
            checkCount(1);
            binds(arguments -> new PlainCall.OfOne(filter, arguments.get(0)));
        }

        public void is(TwoArguments filter) {
            checkCount(2);
            binds(arguments -> new PlainCall.OfTwo(filter, arguments.get(0), arguments.get(1)));
        }

        /** The binding gets one expression for each argument. A wrong count fails only when the filter is reached. */
        public void binds(Function<List<Expr>, FilterDefinition.Call> binding) {
            Signature signature =
                    new Signature(name, input, List.copyOf(positional), List.copyOf(keywords), result, help, null);
            int least = signature.least();
            int most = signature.most();
            filters.put(name, FilterDefinition.signed(List.of(signature), written -> {
                List<Expr> arguments = new ArrayList<>(written.withTrailingHash());
                int given = arguments.size();
                if (given < least || given > most) {
                    return (input, frame) -> {
                        throw wrongCount(signature, given + 1, least + 1, most + 1);
                    };
                }
                for (int i = given; i < most; i++) {
                    arguments.add(new Constant(
                            i < positional.size() ? positional.get(i).byDefault() : null));
                }
                return binding.apply(arguments);
            }));
        }

        private int count() {
            return positional.size() + (keywords.isEmpty() ? 0 : 1);
        }

        private void checkCount(int ofFunction) {
            if (count() != ofFunction) {
                throw new IllegalStateException("The signature of '" + name + "' does not fit its function.");
            }
        }
    }

    /** Shopify's message counts the input as an argument. */
    private static Fault wrongCount(Signature signature, int given, int least, int most) {
        return Fault.of(
                "wrong number of arguments (given " + given + ", expected " + least + (most > least ? ".." + most : "")
                        + ")",
                () -> ", counting the input: " + Signature.takes(List.of(signature)));
    }
}
