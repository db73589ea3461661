package dev.liquid.compatibility;

import static java.util.stream.Collectors.joining;

import japicmp.cli.CliParser;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import japicmp.output.OutputFilter;
import java.util.List;
import javassist.bytecode.AnnotationDefaultAttribute;
import org.jspecify.annotations.NullMarked;

/** Prints each binary or source break that japicmp finds, one a line. */
@NullMarked
public final class ApiBreaks {
    private ApiBreaks() {}

    /** Takes the arguments of japicmp's command line. */
    public static void main(String[] arguments) {
        Options options = new CliParser().parse(arguments);
        List<JApiClass> types = new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(options.getOldArchives(), options.getNewArchives());
        // This removes the types and members that applications cannot see.
        new OutputFilter(options).filter(types);
        types.stream()
                .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                .forEach(ApiBreaks::printType);
    }

    private static void printType(JApiClass type) {
        String name = type.getFullyQualifiedName();
        print(name, type);
        print(name, type.getSuperclass());
        type.getInterfaces().forEach(parent -> print(name + " as " + parent.getFullyQualifiedName(), parent));
        type.getFields().forEach(field -> print(name + "." + field.getName(), field));
        type.getConstructors().forEach(constructor -> printCall(name + parameters(constructor), constructor));
        for (JApiMethod method : type.getMethods()) {
            if (!isNewElementWithDefault(method)) {
                String signature = name + "." + method.getName() + parameters(method);
                printCall(signature, method);
                print(signature, method.getReturnType());
            }
        }
    }

    /** japicmp takes such an element of an annotation for a new abstract method, but no use has to change. */
    private static boolean isNewElementWithDefault(JApiMethod method) {
        return method.getOldMethod().isEmpty()
                && method.getNewMethod()
                        .map(added -> added.getMethodInfo2().getAttribute(AnnotationDefaultAttribute.tag))
                        .isPresent();
    }

    private static String parameters(JApiBehavior call) {
        return call.getParameters().stream().map(JApiParameter::getType).collect(joining(", ", "(", ")"));
    }

    private static void printCall(String signature, JApiBehavior call) {
        print(signature, call);
        call.getParameters().forEach(parameter -> print(signature, parameter));
    }

    private static void print(String name, JApiCompatibility element) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> System.out.println(change.getType() + ": " + name));
    }
}
