package dev.liquid.bench.http;

import dev.liquid.spring.LiquidAutoConfiguration;
import gg.jte.springframework.boot.autoconfigure.JteAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.thymeleaf.ThymeleafAutoConfiguration;

/** A starter and its settings. jte's starter prints through a writer, where binary content may cost, so both kinds run. */
enum Contender {
    LIQUID("Liquid"),
    JTE_BINARY("jte's starter, binary content"),
    JTE_TEXT("jte's starter, text content"),
    THYMELEAF("Thymeleaf");

    // Nested in the application, all three would be loaded with it.
    @ImportAutoConfiguration(LiquidAutoConfiguration.class)
    static class WithLiquid {}

    @ImportAutoConfiguration(JteAutoConfiguration.class)
    static class WithJte {}

    @ImportAutoConfiguration(ThymeleafAutoConfiguration.class)
    static class WithThymeleaf {}

    final String label;

    Contender(String label) {
        this.label = label;
    }

    boolean isJte() {
        return this == JTE_BINARY || this == JTE_TEXT;
    }

    Class<?> configuration() {
        return switch (this) {
            case LIQUID -> WithLiquid.class;
            case JTE_BINARY, JTE_TEXT -> WithJte.class;
            case THYMELEAF -> WithThymeleaf.class;
        };
    }

    String[] properties() {
        return switch (this) {
            case LIQUID -> new String[] {"liquid.prefix=classpath:/liquid/"};
            case JTE_BINARY, JTE_TEXT -> new String[] {"gg.jte.use-precompiled-templates=true"};
            case THYMELEAF ->
                new String[] {
                    "spring.thymeleaf.prefix=classpath:/thymeleaf/",
                    "spring.thymeleaf.enable-spring-el-compiler=true",
                    "spring.thymeleaf.servlet.produce-partial-output-while-processing=false"
                };
        };
    }
}
