package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.spring.internal.forms.FormTags;
import java.io.File;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;

/** Loads the helpers anew, from a class path that really lacks the optional jars. */
class OptionalLibrariesTest {
    public static class Mail implements Supplier<String> {
        @Override
        public String get() {
            StaticApplicationContext context = new StaticApplicationContext();
            context.refresh();
            return Liquid.builder()
                    .extension(new TemplateHelpers(context, URI.create("https://example.com"), null))
                    .extension(new FormTags(context, URI.create("https://example.com")))
                    .build()
                    .parse(
                            "{{ 'hi' | t }} {{ 1 | money: 'EUR' }} {{ '/a' | asset_url }} {% form '/b' %}{{ form.fields.c.name }}{% endform %}")
                    .render(Map.of());
        }
    }

    public static class Page implements Supplier<String> {
        @Override
        public String get() {
            MockHttpServletRequest request = Fixture.request("/");
            request.setUserPrincipal(() -> "ann");
            return Fixture.view(
                    Fixture.html(),
                    "{{ request.user.name }}{{ request.csrf.token }}{% form %}{% endform %}",
                    request,
                    Map.of());
        }
    }

    @Test
    void mailNeedsNoWebLibrary() throws Exception {
        assertThat(run(
                        Mail.class,
                        "jakarta.servlet.Servlet",
                        "spring-web",
                        "spring-security",
                        "servlet-api",
                        "tomcat-embed"))
                .isEqualTo(
                        "hi €1.00 https://example.com/a <form action=\"https://example.com/b\" method=\"post\">c</form>");
    }

    @Test
    void pageNeedsNoSpringSecurity() throws Exception {
        assertThat(run(Page.class, "org.springframework.security.core.Authentication", "spring-security"))
                .isEqualTo("ann<form method=\"post\"></form>");
    }

    private static Object run(Class<?> program, String absentClass, String... absentJars) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            String name = new File(entry).getName();
            if (!entry.isEmpty() && List.of(absentJars).stream().noneMatch(name::contains)) {
                urls.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader classes =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> classes.loadClass(absentClass)).isInstanceOf(ClassNotFoundException.class);
            return ((Supplier<?>) classes.loadClass(program.getName())
                            .getConstructor()
                            .newInstance())
                    .get();
        }
    }
}
