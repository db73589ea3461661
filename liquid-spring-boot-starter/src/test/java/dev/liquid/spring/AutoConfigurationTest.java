package dev.liquid.spring;

import static dev.liquid.spring.Contexts.RUNNER;
import static dev.liquid.spring.Contexts.render;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.web.servlet.ViewResolver;

class AutoConfigurationTest {
    private static final WebApplicationContextRunner WEB = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(LiquidAutoConfiguration.class))
            .withPropertyValues("liquid.prefix=classpath:/site/");

    record Item(String name) {}

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            escaping=auto                ; {{ '<' }}                          ; &lt
            escaping=none                ; {{ '<' }}                          ; <
            syntax=lax                   ; {{ 'a' 'b' }}                      ; a
            on-error=inline              ; {{ 1 | divided_by: 0 }}            ; Liquid error
            flavor=liqp                  ; {{ 1 < 2 }}                        ; true
            exposure=properties          ; [{{ item.name }}]                  ; [mug]
            exposure=annotated           ; [{{ item.name }}]                  ; []
            untrusted=true               ; [{{ item.name }}]                  ; []
            whitespace=trim-around-tags  ; a {{ 1 }} b                        ; a1b
            strict-filters=false         ; {{ 1 | nothing }}                  ; 1
            globals.site.owner_name=Ann  ; {{ site.owner_name }}              ; Ann
            globals.menu[0]=Tea          ; {{ menu.first }}{{ menu.size }}    ; Tea1
            time-zone=Asia/Tokyo         ; {{ epoch | date: '%H:%M' }}        ; 09:00
            locale=de                    ; {{ '2024-03-05' | date: '%B' }}    ; März
            currency=EUR                 ; {{ 2 | money }}                    ; €2.00
            base-url=https://shop.test/a ; {{ '/cart' | url }}                ; https://shop.test/a/cart
            """)
    void propertiesReachTheEngine(String property, String source, String start) {
        RUNNER.withPropertyValues("liquid." + property)
                .run(context -> assertThat(
                                render(context, source, Map.of("item", new Item("mug"), "epoch", Instant.EPOCH)))
                        .startsWith(start));
    }

    @Test
    void strictVariables() {
        RUNNER.withPropertyValues("liquid.strict-variables=true")
                .run(context -> assertThatThrownBy(() -> render(context, "{{ nothing }}"))
                        .hasMessageContaining("nothing"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            template-size=20B ; TEMPLATE_SIZE ; a text of more than twenty bytes
            nesting=1         ; NESTING       ; {% if true %}{% if true %}{% if true %}x{% endif %}{% endif %}{% endif %}
            output-size=1KB   ; OUTPUT_SIZE   ; {% for i in (1..2000) %}x{% endfor %}
            steps=10          ; STEPS         ; {% for i in (1..5000) %}x{% endfor %}
            time=1ns          ; TIME          ; {% for i in (1..500000) %}{% assign a = i %}{% endfor %}
            memory=1KB        ; MEMORY        ; {% assign a = (1..90000) | join: ',' %}
            digits=30         ; DIGITS        ; {{ 99999999999999999999 | times: 99999999999999999999 }}
            """)
    void eachLimitCanBeSetForTrustedAndUntrustedTemplates(String property, Limit limit, String source) {
        TemplateLoader own = name -> TemplateLoader.of(Map.of("own", source)).load(name);
        TemplateLoader theirs =
                name -> TemplateLoader.of(Map.of("theirs", source)).untrusted().load(name);
        for (boolean trusted : new boolean[] {true, false}) {
            RUNNER.withBean("own", TemplateLoader.class, () -> own)
                    .withBean("theirs", TemplateLoader.class, () -> theirs)
                    .withPropertyValues(
                            "liquid.check-templates=false",
                            (trusted ? "liquid.limits." : "liquid.untrusted-limits.") + property)
                    .run(context -> {
                        Liquid liquid = context.getBean(Liquid.class);
                        assertThatExceptionOfType(LimitExceededException.class)
                                .isThrownBy(() -> liquid.template(trusted ? "own" : "theirs")
                                        .render(null))
                                .satisfies(e -> assertThat(e.limit()).isEqualTo(limit));
                        if (!trusted) {
                            liquid.template("own").render(null);
                        }
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"limits.steps=0", "untrusted-limits.time=-1s", "cache.spec=size=1", "cache.revalidate-after=-1s"
            })
    void aBadValueNamesItsProperty(String property) {
        RUNNER.withPropertyValues("liquid." + property)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContaining("liquid." + property.substring(0, property.indexOf('='))));
    }

    @ParameterizedTest
    @CsvSource({
        "cache.spec=maximumSize=9, old",
        "cache.spec=recordStats, old",
        "cache.spec=maximumSize=0, new",
        "cache.enabled=false, new",
        "cache.revalidate-after=0s, new"
    })
    void readsAndCachesAFolder(String property, String afterEdit, @TempDir Path temp) throws IOException {
        Path folder = Files.createDirectory(temp.resolve("with space"));
        Path file = Files.writeString(folder.resolve("page.tpl"), "öld", ISO_8859_1);
        RUNNER.withPropertyValues(
                        "liquid.prefix=file:" + folder,
                        "liquid.suffix=.tpl",
                        "liquid.charset=ISO-8859-1",
                        "liquid.cache.revalidate-after=1h")
                .withPropertyValues("liquid." + property)
                .run(context -> {
                    Liquid liquid = context.getBean(Liquid.class);
                    assertThat(liquid.template("page").render(null)).isEqualTo("öld");
                    Files.writeString(file, "new");
                    assertThat(liquid.template("page").render(null)).isEqualTo(afterEdit.replace('o', 'ö'));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"classpath:site", "classpath*:/site/", "/site/", "site"})
    void readsOtherLocations(String prefix) {
        RUNNER.withPropertyValues("liquid.prefix=" + prefix).run(context -> {
            Liquid liquid = context.getBean(Liquid.class);
            assertThat(liquid.template("index").render(null)).isEqualTo("Welcome");
            assertThat(liquid.templateNames()).contains("index", "error/404", "feed.xml");
            assertThat(liquid.findTemplate("../outside")).isEmpty();
            assertThat(liquid.findTemplate("error")).isEmpty();
        });
    }

    @Test
    void aCustomizerHasTheLastWord() {
        RUNNER.withBean(LiquidBuilderCustomizer.class, () -> builder -> builder.escaping(Escaping.NONE))
                .run(context -> assertThat(render(context, "{{ '<' }}")).isEqualTo("<"));
    }

    @Test
    void loaderBeansComeBeforeTheClassPathInTheirOrder() {
        RUNNER.withBean("first", TemplateLoader.class, () -> TemplateLoader.of(Map.of("page", "first")))
                .withBean(
                        "second", TemplateLoader.class, () -> TemplateLoader.of(Map.of("page", "second", "other", "2")))
                .run(context -> assertThat(
                                render(context, "{% render 'page' %} {% render 'other' %} {% render 'feed.xml' %}"))
                        .isEqualTo("first 2 <feed/>"));
    }

    @Test
    void everyBeanBacksOff() {
        Liquid liquid = Liquid.builder().build();
        LiquidViewResolver resolver = new LiquidViewResolver(liquid);
        TemplateCache cache = TemplateCache.none();
        WEB.withBean(Liquid.class, () -> liquid)
                .withBean(LiquidViewResolver.class, () -> resolver)
                .withBean(TemplateCache.class, () -> cache)
                .run(context -> {
                    assertThat(context.getBean(Liquid.class)).isSameAs(liquid);
                    assertThat(context.getBean(ViewResolver.class)).isSameAs(resolver);
                    assertThat(context.getBean(TemplateCache.class)).isSameAs(cache);
                });
    }

    @Test
    void viewNamesAndOrderLimitTheResolver() {
        WEB.withPropertyValues("liquid.view-names=error/*,cart", "liquid.order=3")
                .run(context -> {
                    LiquidViewResolver resolver = context.getBean(LiquidViewResolver.class);
                    assertThat(resolver.getOrder()).isEqualTo(3);
                    assertThat(resolver.resolveViewName("error/404", Locale.ROOT))
                            .isNotNull();
                    assertThat(resolver.resolveViewName("cart :: totals", Locale.ROOT))
                            .isNotNull();
                    assertThat(resolver.resolveViewName("error/405", Locale.ROOT))
                            .isNull();
                    assertThat(resolver.resolveViewName("hello", Locale.ROOT)).isNull();
                });
    }

    @Test
    void anOutageLeavesUnknownNamesToOtherResolvers() {
        TemplateLoader down = name -> {
            throw new IOException("down");
        };
        WEB.withBean(TemplateLoader.class, () -> down).run(context -> {
            LiquidViewResolver resolver = context.getBean(LiquidViewResolver.class);
            assertThat(resolver.resolveViewName("hello", Locale.ROOT)).isNotNull();
            assertThat(resolver.resolveViewName("of-thymeleaf", Locale.ROOT)).isNull();
        });
    }

    @Test
    void aMissingNameIsLeftToAnyOtherTechnology() {
        String last = "liquidMissingTemplateResolver";
        WEB.run(context -> {
            assertThat(context.getBean(last, ViewResolver.class).resolveViewName("nothing", Locale.ROOT))
                    .isNotNull();
            assertThat(context.getBean(last, ViewResolver.class).resolveViewName("static.html", Locale.ROOT))
                    .isNull();
        });
        WEB.withBean("other", ViewResolver.class, () -> (name, locale) -> null)
                .run(context -> assertThat(
                                context.getBean(last, ViewResolver.class).resolveViewName("nothing", Locale.ROOT))
                        .isNull());
    }

    @ParameterizedTest
    @CsvSource({
        "error/404, *, true",
        "/index, *, true",
        "error/500, *, false",
        "../outside, *, false",
        "index, mail/*, false"
    })
    void tellsBootWhichTemplatesExist(String view, String viewNames, boolean available) {
        MockEnvironment environment = new MockEnvironment()
                .withProperty("liquid.prefix", "classpath:/site/")
                .withProperty("liquid.view-names", viewNames);
        assertThat(new LiquidTemplateAvailabilityProvider()
                        .isTemplateAvailable(
                                view, environment, getClass().getClassLoader(), new DefaultResourceLoader()))
                .isEqualTo(available);
    }

    @Test
    void rendersMailOnAnyThreadWithoutAWebServer() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessage("hello", Locale.GERMAN, "Hallo {0}");
        RUNNER.withBean("messageSource", MessageSource.class, () -> messages)
                .withBean(BeansTest.Catalog.class)
                .withPropertyValues("liquid.base-url=https://shop.test")
                .run(context -> {
                    assertThat(context).doesNotHaveBean(ViewResolver.class);
                    Liquid liquid = context.getBean(Liquid.class);
                    String source = "{{ 'hello' | t: name }}, {{ catalog.featured }}: {{ '/cart' | url }}";
                    CompletableFuture<String> mail = CompletableFuture.supplyAsync(() -> liquid.parse(
                                    source, "mail.txt")
                            .render(new Item("A&B"), RenderOptions.defaults().withLocale(Locale.GERMAN))
                            .text());
                    assertThat(mail.get()).isEqualTo("Hallo A&B, mug: https://shop.test/cart");
                });
    }
}
