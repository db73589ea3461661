package dev.liquid.processor;

import dev.liquid.Liquid;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.extensions.Tag;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Reports the syntax errors of {@link LiquidSource} constants. It is not registered as a service, so it runs only where
 * it is named: {@code javac -processor dev.liquid.processor.LiquidSourceProcessor}.
 */
@SupportedAnnotationTypes("dev.liquid.processor.LiquidSource")
public final class LiquidSourceProcessor extends AbstractProcessor {
    private static final Tag.Parser ANY_MARKUP = tag -> context -> {};

    /** Creates the processor, for the compiler. */
    public LiquidSourceProcessor() {}

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        ElementFilter.fieldsIn(round.getElementsAnnotatedWith(LiquidSource.class))
                .forEach(this::check);
        return false;
    }

    private void check(VariableElement field) {
        String name = Objects.requireNonNull(field.getEnclosingElement()).getSimpleName() + "." + field.getSimpleName();
        if (!(field.getConstantValue() instanceof String source)) {
            error(field, "@LiquidSource needs a final String with a constant value, and " + name + " is none.");
            return;
        }
        try {
            engine(Objects.requireNonNull(field.getAnnotation(LiquidSource.class)))
                    .parse(source, name);
        } catch (LiquidSyntaxException broken) {
            broken.problems().forEach(problem -> error(field, problem.toString()));
        } catch (LiquidException pastLimit) {
            error(field, pastLimit.problem().toString());
        } catch (IllegalArgumentException | EnumConstantNotPresentException badDeclaration) {
            error(field, "@LiquidSource on " + name + ": " + badDeclaration.getMessage());
        }
    }

    private static Liquid engine(LiquidSource declared) {
        Liquid.Builder builder = Liquid.builder().flavor(declared.flavor()).syntax(declared.syntax());
        Set<String> branches = Set.copyOf(List.of(declared.branches()));
        List.of(declared.tags()).forEach(name -> builder.tag(Tag.simple(name, ANY_MARKUP)));
        List.of(declared.blocks()).forEach(name -> builder.tag(Tag.block(name, branches, ANY_MARKUP)));
        List.of(declared.verbatimTags()).forEach(name -> builder.tag(Tag.verbatim(name, ANY_MARKUP)));
        return builder.build();
    }

    private void error(Element element, String message) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, element);
    }
}
