package dev.liquid.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Limits;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The base of the tests that run in a JVM of their own, with a heap of 256 MiB. */
@Tag("small-heap")
@Timeout(120)
abstract class SmallHeap {
    /** The untrusted limits with more time, so that a busy machine does not change which of them is hit. */
    static final Limits PATIENT = Limits.untrusted().withTime(Duration.ofSeconds(100));

    /** Assigns {@code big}: two MiB of the letter a. */
    static final String BIG = doubled("big", "a", 21);

    /** JUnit would end the whole run on such an error, and not say which test had it. */
    @RegisterExtension
    static final InvocationInterceptor OUT_OF_MEMORY_FAILS = new InvocationInterceptor() {
        @Override
        public void interceptTestMethod(
                Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
                throws Throwable {
            try {
                test.proceed();
            } catch (OutOfMemoryError e) {
                throw new AssertionError("The heap ran out", e);
            }
        }

        @Override
        public void interceptTestTemplateMethod(
                Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
                throws Throwable {
            interceptTestMethod(test, method, context);
        }
    };

    @BeforeAll
    static void theHeapIsSmall() {
        assertThat(Runtime.getRuntime().maxMemory())
                .as("the heap, which needs -Xmx256m")
                .isBetween(200L << 20, 256L << 20);
    }

    static Liquid.Builder untrusted(Map<String, String> templates) {
        return Liquid.builder().untrusted().limits(PATIENT).loader(TemplateLoader.of(templates));
    }

    static String doubled(String variable, String text, int times) {
        return "{% assign V = 'T' %}{% for i in (1..N) %}{% assign V = V | append: V %}{% endfor %}"
                .replace("N", Integer.toString(times))
                .replace("V", variable)
                .replace("T", text);
    }

    static String numbered(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }

    static LimitExceededException assertHits(Limit limit, Runnable work) {
        try {
            work.run();
        } catch (LimitExceededException e) {
            assertThat(e.limit()).as(e.getMessage()).isEqualTo(limit);
            return e;
        }
        throw new AssertionError("It ended without hitting the limit " + limit);
    }

    /** Unlike the wall clock, this does not grow on a busy machine. */
    static Duration processorTimeOf(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return Duration.ofNanos(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
}
