package dev.liquid.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.spring.LiquidAutoConfiguration;
import dev.liquid.spring.LiquidViewResolver;
import dev.liquid.spring.internal.pages.PageModels;
import dev.liquid.spring.test.LiquidTemplates;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

@ExtendWith(OutputCaptureExtension.class)
class TypeCheckTest {
    private static ApplicationContextRunner with(TemplateLoader templates) {
        return new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(LiquidAutoConfiguration.class))
                .withInitializer(context -> AutoConfigurationPackages.register(
                        (BeanDefinitionRegistry) context, Clinic.class.getPackageName()))
                .withUserConfiguration(Clinic.Vets.class, Advice.class, Clinic.Pages.class)
                .withBean(TemplateLoader.class, () -> templates)
                .withPropertyValues("liquid.prefix=classpath:/typed/");
    }

    private static ApplicationContextRunner with(String name, String source) {
        return with(TemplateLoader.of(Map.of(name, source)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            owner => {{ pet_owner.frstName }} => Did you mean 'firstName'?
            owner.txt => {{ pet_owner.frstName }} => Did you mean 'firstName'?
            owner => {{ mascot.nme }} => Pet has no member 'nme'
            owner => {{ vets.all[0].agee }} => Owner has no member 'agee'
            owner => {{ request.pth }} => request has no member 'pth'. Did you mean 'path'?
            owner => {{ request.user.nme }} => request.user has no member 'nme'
            list => {{ owners.totl_pages }} => page has no member 'totl_pages'
            owner => {{ '/a/:id' | url: di: 1 }} => The link has :id, but 'url' is given no 'id:'. It is given di.
            owner => {{ 1 | money: 1, 2, 3, 4 }} => Wrong number of arguments
            list => {{ message }} => Unknown variable 'message'
            list => {{ owners.content[0].agee }} => Owner has no member 'agee'
            edit => {% form model: 'ownr' %}{% endform %} => Unknown variable 'ownr'. Did you mean 'owner'?
            edit => {% form model: 'owner' %}{{ form.fields.agee.value }}{% endform %} => Owner has no member 'agee'. Did you mean 'age'?
            edit => {% form model: 'owner' %}{{ form.fields.age.valu }}{% endform %} => Did you mean 'value'?
            edit => {% form model: 'owner' %}{% field 'pets[0].nme' %}{% endform %} => Unknown field 'pets[0].nme': Pet has no member 'nme'.
            edit => {% form model: 'owner' %}{% field_errors 'agee' %}{% endform %} => Unknown field 'agee'
            """)
    void anErrorInAPageWithAModelStopsStartUp(String name, String source, String message) {
        with(name, source)
                .run(context -> assertThat(context).getFailure().hasMessageContainingAll("1 mistake:", message));
    }

    @Test
    void aFieldsNameIsCheckedWhereItIsPassedToAPartial() {
        String calls = IntStream.range(0, 40)
                .mapToObj(i -> "{% render 'input', form: form, name: 'pets[" + i + "].name', label: 'Pet' %}")
                .collect(Collectors.joining());
        with(TemplateLoader.of(Map.of(
                        "edit",
                        "{% form model: 'owner' %}" + calls
                                + "\n{% render 'input', form: form, name: 'agee', label: 'Age' %}"
                                + "\n{% render 'input', form: form, name: 'pets[0].nme', label: 'Pet' %}{% endform %}",
                        "input",
                        "{{ label }}{% field name %}{% field_errors name %}")))
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContainingAll(
                                "2 mistakes", ":2:38: Unknown field 'agee'", ":3:38: Unknown field 'pets[0].nme'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% assign name = name | downcase %}{% field name %}",
                "{% assign names = name | downcase | split: ',' %}{% for name in names %}{% field name %}{% endfor %}",
                "{% if name != 'AGE' %}{% field name %}{% endif %}"
            })
    void aNameThatThePartialChangesOrTestsNeedNotBeAField(String partial) {
        String page = "{% form model: 'owner' %}{% render 'input', form: form, name: 'AGE' %}{% endform %}";
        with(TemplateLoader.of(Map.of("edit", page, "input", partial)))
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void allErrorsAreInOneReport() {
        with(TemplateLoader.of(Map.of(
                        "owner",
                        "{% render 'card', o: pet_owner %}{{ 1 | nope }}",
                        "card",
                        "{{ o.agee }}",
                        "broken",
                        "{% if x %}")))
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContainingAll("3 mistakes", "agee", "nope", "never closed"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            plain => {{ vets.al }} => Did you mean 'all'?
            plain => {{ '/a/:id' | url }} => The link has :id
            owner => {{ 'no.such' | t }}{{ 'other' | t: default: 'x' }} => There is no message 'no.such'
            owner => {% assign unused = 1 %} => never read
            """)
    void otherFindingsAreLoggedUnlessTypesAreChecked(String name, String source, String message, CapturedOutput log) {
        with(name, source).run(context -> {
            assertThat(context).hasNotFailed();
            assertThat(log.getAll()).contains(message);
            assertThatThrownBy(() -> LiquidTemplates.verify(context))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining(message);
        });
        with(name, source)
                .withPropertyValues("liquid.check-types=true")
                .run(context -> assertThat(context).getFailure().hasMessageContainingAll("1 mistake:", message));
    }

    @Test
    void whatASharedTemplateAssignsNeedsOnlyOneReader() {
        with(TemplateLoader.of(Map.of(
                        "a",
                        "{% include 'setup' %}{{ x }}",
                        "b",
                        "{% include 'setup' %}",
                        "setup",
                        "{% assign x = 1 %}")))
                .withPropertyValues("liquid.check-types=true")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void anUntrustedPageNeverStopsStartUp(CapturedOutput log) {
        with(TemplateLoader.of(Map.of("owner", "{{ nothing }}")).untrusted())
                .withPropertyValues("liquid.check-types=true")
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(log.getAll()).contains("Unknown variable 'nothing'");
    }

    @Test
    void aModelWithoutItsPageIsReported(CapturedOutput log) {
        with("ownr", "")
                .withPropertyValues("liquid.prefix=classpath:/absent/")
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(log.getAll()).contains("names the page 'owner', which does not exist. Did you mean 'ownr'?");
    }

    @Test
    void strictMembersIsAProperty() {
        with("a", "")
                .withPropertyValues("liquid.strict-members=true")
                .run(context -> assertThatThrownBy(() ->
                                context.getBean(Liquid.class).template("plain").render(Map.of("owner", Clinic.ANN)))
                        .hasMessageContaining("'owner.frstName'"));
    }

    @ParameterizedTest
    @CsvSource({"message, true, hi", "quiet, true, false", "has_message, true, ''", "has_message, false, true"})
    void theCheckAndTheViewAgreeOnFurtherVariables(String variable, boolean untrusted, String printed) {
        TemplateLoader page = TemplateLoader.of(Map.of("owner", "{{ " + variable + " }}"));
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(LiquidAutoConfiguration.class))
                .withInitializer(context -> AutoConfigurationPackages.register(
                        (BeanDefinitionRegistry) context.getBeanFactory(), Clinic.class.getPackageName()))
                .withBean(TemplateLoader.class, () -> untrusted ? page.untrusted() : page)
                .withPropertyValues("liquid.prefix=classpath:/typed/", "liquid.check-templates=false")
                .run(context -> {
                    MockHttpServletResponse response = new MockHttpServletResponse();
                    context.getBean(LiquidViewResolver.class)
                            .resolveViewName("owner", Locale.ENGLISH)
                            .render(Map.of("message", "hi"), new MockHttpServletRequest(), response);

                    assertThat(response.getContentAsString()).isEqualTo(printed);
                    assertThat(context.getBean(PageModels.class)
                                    .inspect(context.getBean(Liquid.class), "owner")
                                    .errors())
                            .hasSize(printed.isEmpty() ? 1 : 0);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"{% if x %}a<b{% endif %}; f({{ x | json }})", "if (a<b) {% render 'call' %}"})
    void aPartialsEscapingIsCheckedWhereItIsPrinted(String script) {
        Map<String, String> inScript =
                Map.of("a", "<script>{% render 'js', x: 1 %}</script>", "js", script, "call", "f('>')");
        Map<String, String> inText = Map.of("a", "{% render 'js', x: 1 %}", "js", script, "call", "f('>')");

        with(TemplateLoader.of(inScript))
                .withPropertyValues("liquid.check-types=true")
                .run(context -> assertThat(context).hasNotFailed());
        with(TemplateLoader.of(inText))
                .withPropertyValues("liquid.check-types=true")
                .run(context -> assertThat(context).hasFailed());
    }

    @ParameterizedTest
    @ValueSource(strings = {"{% if x %}a<b{% endif %}; f({{ x | json }})", "{{ x | nope }}", "{% if x %}"})
    void aPartialThatCannotBePrintedStopsStartUpWithoutTheTypeCheck(String partial) {
        with(TemplateLoader.of(Map.of("a", "{% render 'part', x: 1 %}", "part", partial)))
                .run(context -> assertThat(context).getFailure().hasMessageContainingAll("1 mistake:", "'part' in"));
    }
}
