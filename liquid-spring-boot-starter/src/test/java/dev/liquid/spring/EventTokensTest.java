package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Which controllers get their CSRF token, and so a session, in advance. */
class EventTokensTest {
    interface Handlers {
        SseEmitter events();

        ResponseEntity<SseEmitter> eventsWithHeaders();

        List<ModelAndView> fragments();

        ModelAndView page();
    }

    @ParameterizedTest
    @CsvSource({
        "events, true, 1",
        "eventsWithHeaders, true, 1",
        "events, false, 0",
        "fragments, true, 0",
        "page, true, 0"
    })
    void onlyAStreamOfEventsDoes(String handler, boolean enabled, int reads) {
        CsrfToken token = mock(CsrfToken.class);
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setAttribute(CsrfToken.class.getName(), token);
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(LiquidAutoConfiguration.class))
                .withPropertyValues("liquid.prefix=classpath:/beside/", "liquid.csrf-in-events=" + enabled)
                .run(context -> context.getBean(MappedInterceptor.class)
                        .preHandle(
                                request,
                                new MockHttpServletResponse(),
                                new HandlerMethod(mock(Handlers.class), handler)));
        assertThat(mockingDetails(token).getInvocations()).hasSize(reads);
    }
}
