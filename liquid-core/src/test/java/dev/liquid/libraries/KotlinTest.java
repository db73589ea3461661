package dev.liquid.libraries;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.outputs;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.liquid.Liquid;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Reads what Kotlin's compiler makes of {@code kotlin/Model.kt}. It runs here and not in the build, so that only this test waits for it. */
class KotlinTest {
    private static URLClassLoader classes;

    @BeforeAll
    static void compile(@TempDir Path folder) throws Exception {
        List<String> classPath = new ArrayList<>();
        for (Class<?> type : List.of(kotlin.Pair.class, Liquid.class, JsonIgnore.class)) {
            classPath.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ExitCode result = new K2JVMCompiler()
                .exec(
                        new PrintStream(messages, true, StandardCharsets.UTF_8),
                        Path.of(KotlinTest.class.getResource("/kotlin/Model.kt").toURI())
                                .toString(),
                        "-no-stdlib",
                        "-no-reflect",
                        "-jvm-target",
                        "17",
                        "-classpath",
                        String.join(File.pathSeparator, classPath),
                        "-d",
                        folder.toString());
        assertThat(result).as(messages.toString(StandardCharsets.UTF_8)).isEqualTo(ExitCode.OK);
        classes = new URLClassLoader(new URL[] {folder.toUri().toURL()}, KotlinTest.class.getClassLoader());
    }

    @AfterAll
    static void close() throws Exception {
        classes.close();
    }

    private static Object kotlinModel() {
        try {
            return classes.loadClass("shop.ModelKt").getMethod("model").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Model.kt has no model()", e);
        }
    }

    @TestFactory
    Stream<DynamicTest> propertiesHaveTheirDeclaredNamesAndValues() throws Exception {
        return outputs(
                engine().members(classes.loadClass("shop.Members")
                        .getConstructor()
                        .newInstance()),
                KotlinTest::kotlinModel,
                """
                {{ u.isActive }} {{ u.is_active }} {{ u.active }} {{ u.xPos }} {{ u.x_pos }} {{ u.is_named }} => true true true 3 3 true
                {{ u.id }} {{ u.id | plus: 1 }} {{ u.id.value }} {{ u.id.is_even }} {{ u.email | upcase }} [{{ u.backup }}] {{ ids | sort | join }} => 42 43 42 true A@B.C [] 1 2
                {{ u.visits }} {{ u.maybe }} {{ u.stock }} {{ u.timeout }} {{ u.password }} [{{ u.note }}{{ u.reset }}{{ u.component1 }}] => 4000000000 18446744073709551615 4294967295 PT1M30S *** []
                {% if u.id == 42 and u.visits > 0 and u.email == 'a@b.c' %}yes{% endif %} {{ us | where: 'isActive' | map: 'id' }} {{ us | sort: 'id' | map: 'id' | join }} => yes 42 7 42
                {{ u | json }} => {"backup":null,"email":"a@b.c","id":42,"maybe":18446744073709551615,"password":"***","stock":4294967295,"timeout":"PT1M30S","visits":4000000000,"x_pos":3,"is_active":true,"is_named":true}
                {{ login | json }} {{ plan }} {{ plan.label }} {{ plan.isPaid }} => {"name":"Ann"} PRO Pro true
                {{ pair.first }}{{ pair.second }} {{ triple.third }} {{ pairs | map: 'second' | join }} {{ pair | json }} => a1 3 1 2 {"first":"a","second":1}
                {% for n in endless limit: 4 %}{{ n }}{% endfor %} {{ once | join }} {{ once | json }} => 1248 1 2 [1,2]
                {{ u.points }} {{ us | map: 'rank' | join }} => 4000000001 2 2
                """);
    }

    @TestFactory
    Stream<DynamicTest> anUntrustedTemplateSeesOnlyDrops() {
        return outputs(engine().untrusted(), KotlinTest::kotlinModel, """
                [{{ u.id }}{{ u.is_active }}{{ ids }}{{ ids[0].value }}{{ pair.first }}{{ plan.label }}{{ card.margin }}] => []
                {{ card.id }} {{ card.is_gold }} {{ card.gold }} {{ card.stock }} {{ card | json }} => 9 true true 4000000000 {"id":9,"is_gold":true,"stock":4000000000}
                """);
    }
}
