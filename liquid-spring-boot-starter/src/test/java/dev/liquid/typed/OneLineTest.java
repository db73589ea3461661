package dev.liquid.typed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.spring.test.LiquidTemplates;
import dev.liquid.spring.test.LiquidTest;
import org.junit.jupiter.api.Test;
import org.springframework.context.ApplicationContext;

@LiquidTest(properties = {"liquid.prefix=classpath:/typed/", "spring.main.banner-mode=off", "logging.level.root=warn"})
class OneLineTest {
    @Test
    void aSliceKnowsTheAttributesOfControllersThatItLacks(ApplicationContext context) {
        assertThat(context.getBeanNamesForType(Advice.class)).isEmpty();

        LiquidTemplates.verify(context);
    }
}
