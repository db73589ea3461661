package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.security.access.hierarchicalroles.RoleHierarchyImpl;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.authorization.AuthorizationManagerFactory;
import org.springframework.security.authorization.DefaultAuthorizationManagerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/** Spring Security 7 can keep the role hierarchy in a factory bean. */
class Boot4RolesTest {
    static class Security {
        @Bean
        <T> AuthorizationManagerFactory<T> managers() {
            var factory = new DefaultAuthorizationManagerFactory<T>();
            factory.setRoleHierarchy(RoleHierarchyImpl.fromHierarchy("ROLE_ADMIN > ROLE_STAFF"));
            return factory;
        }
    }

    @Test
    void hasRoleAsksTheFactory() {
        try (var context = new AnnotationConfigWebApplicationContext()) {
            context.register(Security.class);
            context.refresh();
            MockHttpServletRequest request = new MockHttpServletRequest();
            request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
            request.setUserPrincipal(new TestingAuthenticationToken("ann", "", "ROLE_ADMIN"));
            assertThat(Liquid.builder()
                            .build()
                            .parse("{{ request.user.has_role.STAFF }} {{ request.user.has_role.OWNER }}")
                            .render(null, RequestOptions.of(request, Map.of()))
                            .text())
                    .isEqualTo("true false");
        }
    }
}
