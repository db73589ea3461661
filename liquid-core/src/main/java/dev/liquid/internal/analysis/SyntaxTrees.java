package dev.liquid.internal.analysis;

import dev.liquid.analysis.SyntaxNode;
import dev.liquid.analysis.SyntaxNode.Kind;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.syntax.Terms;
import dev.liquid.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Turns the parser's tree into the public one. */
public final class SyntaxTrees {
    private final Source source;

    private SyntaxTrees(Source source) {
        this.source = source;
    }

    public static SyntaxNode of(Source source, List<Item> items) {
        SyntaxTrees trees = new SyntaxTrees(source);
        return trees.node(Kind.TEMPLATE, source.name(), 0, trees.items(items));
    }

    private List<SyntaxNode> items(List<Item> items) {
        List<SyntaxNode> nodes = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.Print print) {
                nodes.add(node(Kind.OUTPUT, "", print.start(), terms(print.terms())));
            } else if (item instanceof Item.TagUse tag) {
                nodes.add(section(
                        Kind.TAG,
                        tag.head(),
                        tag.branches().stream()
                                .map(branch -> section(Kind.BRANCH, branch, List.of()))
                                .toList()));
            } else if (item instanceof Item.Text text && text.end() > text.start()) {
                nodes.add(node(Kind.TEXT, source.text().substring(text.start(), text.end()), text.start(), List.of()));
            }
        }
        return nodes;
    }

    private SyntaxNode section(Kind kind, Section section, List<SyntaxNode> branches) {
        List<SyntaxNode> children = new ArrayList<>(terms(section.terms()));
        children.addAll(items(section.body()));
        String unparsed = section.body().isEmpty() ? section.bodySource(source) : "";
        if (!unparsed.isEmpty()) {
            children.add(node(Kind.TEXT, unparsed, section.token().end(), List.of()));
        }
        children.addAll(branches);
        return node(kind, section.name(), section.token().start(), children);
    }

    private List<SyntaxNode> terms(List<Term> terms) {
        return terms.stream().map(this::term).toList();
    }

    private SyntaxNode term(Term term) {
        List<SyntaxNode> children = terms(Terms.parts(term));
        if (term instanceof Term.Path) {
            return node(Kind.VARIABLE, Terms.print(term), term.at(), children);
        }
        if (term instanceof Term.FilterUse filter) {
            return node(Kind.FILTER, filter.name(), term.at(), children);
        }
        if (term instanceof Term.Keyword keyword) {
            return node(Kind.KEYWORD, keyword.name(), term.at(), children);
        }
        if (term instanceof Term.Name name) {
            return node(Kind.NAME, name.name(), term.at(), children);
        }
        if (term instanceof Term.Comparison comparison) {
            return node(
                    Kind.COMPARISON, comparison.operator(), comparison.left().at(), children);
        }
        if (term instanceof Term.Operator operator) {
            return node(Kind.OPERATOR, operator.and() ? "and" : "or", term.at(), children);
        }
        if (term instanceof Term.Range || term instanceof Term.Nested) {
            return node(term instanceof Term.Range ? Kind.RANGE : Kind.OUTPUT, "", term.at(), children);
        }
        return node(Kind.LITERAL, Terms.print(term), term.at(), children);
    }

    private SyntaxNode node(Kind kind, String text, int offset, List<SyntaxNode> children) {
        return new SyntaxNode(kind, text, source.position(offset), children);
    }
}
