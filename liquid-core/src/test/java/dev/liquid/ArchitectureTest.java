package dev.liquid;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Liquid.class.getProtectionDomain().getCodeSource().getLocation());

    private static final String[] IN_FRONT = {"dev.liquid.cli..", "dev.liquid.processor.."};

    @Test
    void packagesDependOneWayOnly() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void nothingBehindTheFrontDoorImportsIt() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.liquid")
                .and()
                .resideOutsideOfPackages(IN_FRONT)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.liquid")
                .check(CLASSES);
    }

    @Test
    void theLibraryNeedsNoneOfTheToolsInFrontOfIt() {
        noClasses()
                .that()
                .resideOutsideOfPackages(IN_FRONT)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(IN_FRONT)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "com.fasterxml..", "tools.jackson..", "org.springframework..")
                .check(CLASSES);
    }

    @Test
    void theRulesForValuesDoNotKnowHowClassesAreRead() {
        noClasses()
                .that()
                .resideInAPackage("dev.liquid.internal.value")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.liquid.internal.reflect..")
                .check(CLASSES);
    }

    @Test
    void theSyntaxTreeHasOnlyFinalFields() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage("dev.liquid.internal.syntax")
                .should()
                .beFinal()
                .check(CLASSES);
    }

    @Test
    void onlyTheGrammarKnowsParboiled() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.liquid.internal.grammar")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.parboiled..")
                .check(CLASSES);
    }

    @Test
    void noParboiledOrInternalTypeIsInAPublicSignature() {
        List<JavaClass> api = CLASSES.stream()
                .filter(type -> !isHidden(type) && isVisible(type))
                .toList();

        assertThat(api).extracting(JavaClass::getSimpleName).contains("Liquid", "Builder", "TemplateLoader");
        assertThat(api)
                .allSatisfy(type -> assertThat(typesInSignatures(type).filter(ArchitectureTest::isHidden))
                        .as(type.getName())
                        .isEmpty());
    }

    private static boolean isHidden(JavaClass type) {
        return type.getName().startsWith("dev.liquid.internal.")
                || type.getName().startsWith("org.parboiled.");
    }

    private static boolean isVisible(JavaClass type) {
        return isVisible(type.getModifiers())
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static Stream<JavaClass> typesInSignatures(JavaClass type) {
        List<JavaType> declared = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(declared::add);
        declared.addAll(type.getTypeParameters());
        return Stream.concat(
                declared.stream().flatMap(each -> each.getAllInvolvedRawTypes().stream()),
                type.getMembers().stream()
                        .filter(member -> isVisible(member.getModifiers()))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()));
    }
}
