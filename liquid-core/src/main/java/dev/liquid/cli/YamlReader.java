package dev.liquid.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML with the parser below Jackson's module, because that module gives an alias's name for its value. */
final class YamlReader {
    private YamlReader() {}

    static Object read(String text, Location file, DataChecks checks) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        options.setAllowDuplicateKeys(false);
        DumperOptions unused = new DumperOptions();
        Yaml yaml =
                new Yaml(new PlainKeys(options, checks), new Representer(unused), unused, options, new PlainScalars());
        List<Object> documents = new ArrayList<>();
        try {
            yaml.loadAll(text).forEach(documents::add);
        } catch (MarkedYAMLException e) {
            Mark at = e.getProblemMark();
            throw at == null
                    ? new WrongUse(file.shown(), "Invalid YAML: " + e.getProblem())
                    : checks.invalidYaml(text, at.getLine() + 1, at.getColumn() + 1, e.getProblem());
        } catch (YAMLException | IllegalArgumentException e) {
            throw new WrongUse(file.shown(), "Invalid YAML: " + e.getMessage());
        }
        documents.removeIf(Objects::isNull);
        if (documents.size() > 1) {
            throw new WrongUse(
                    file.shown(), "The data must be one YAML document, but there are " + documents.size() + ".");
        }
        return documents.isEmpty() ? Map.of() : documents.get(0);
    }

    /** Dates, {@code 12:30} and {@code 01234} stay text. YAML 1.1 would move them to UTC, base 60 and base 8. */
    private static final class PlainScalars extends Resolver {
        private static final int LONGEST_NUMBER = 10_000;
        private static final Pattern INTEGER = Pattern.compile("[-+]?(?:0|[1-9][0-9_]*|0x[0-9a-fA-F]+)");
        private static final Pattern DECIMAL = Pattern.compile(
                "[-+]?(?:(?:\\d+\\.\\d+|\\.\\d+)(?:[eE][-+]?\\d+)?|\\d+[eE][-+]\\d+|\\.(?:inf|Inf|INF))|\\.(?:nan|NaN|NAN)");

        @Override
        protected void addImplicitResolvers() {
            addImplicitResolver(Tag.BOOL, BOOL, "yYnNtTfFoO");
            addImplicitResolver(Tag.INT, INTEGER, "-+0123456789", LONGEST_NUMBER);
            addImplicitResolver(Tag.FLOAT, DECIMAL, "-+0123456789.");
            addImplicitResolver(Tag.MERGE, MERGE, "<");
            addImplicitResolver(Tag.NULL, NULL, "~nN\0");
            addImplicitResolver(Tag.NULL, EMPTY, null);
        }
    }

    /** A key such as {@code no} or {@code on} is a name, since a template could not read it as a boolean. */
    private static final class PlainKeys extends SafeConstructor {
        private final DataChecks checks;

        /** The keys that are about to be built. */
        private final Set<Node> keys = Collections.newSetFromMap(new IdentityHashMap<>());

        PlainKeys(LoaderOptions options, DataChecks checks) {
            super(options);
            this.checks = checks;
        }

        @Override
        protected Object constructObjectNoCheck(Node node) {
            if (node instanceof ScalarNode scalar) {
                Mark at = scalar.getStartMark();
                if (keys.remove(scalar)) {
                    checks.checkKey(scalar.getValue(), at.getLine() + 1, at.getColumn() + 1);
                } else if (scalar.isPlain()) {
                    checks.checkPlainValue(scalar.getValue(), at.getLine() + 1, at.getColumn() + 1);
                }
            }
            return super.constructObjectNoCheck(node);
        }

        @Override
        protected void processDuplicateKeys(MappingNode node, boolean forceStringKeys) {
            for (NodeTuple entry : node.getValue()) {
                keys.add(entry.getKeyNode());
                if (entry.getKeyNode().getTag().equals(Tag.BOOL)) {
                    entry.getKeyNode().setTag(Tag.STR);
                }
            }
            super.processDuplicateKeys(node, forceStringKeys);
        }
    }
}
