package dev.liquid.spring.internal.view;

import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;

/** Tells development from production. */
public final class Devtools {
    private Devtools() {}

    /** Devtools adds this source when it is active, which it is not in a packaged application that merely has its jar. */
    public static boolean isOn(Environment environment) {
        return environment instanceof ConfigurableEnvironment sources
                && sources.getPropertySources().contains("devtools");
    }
}
