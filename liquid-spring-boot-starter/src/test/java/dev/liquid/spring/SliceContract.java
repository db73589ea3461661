package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.view;

import dev.liquid.Liquid;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

/** The tests of a {@code @WebMvcTest} slice. That annotation moved in Boot 4, so each version has a subclass. */
@ContextConfiguration(classes = Site.Pages.class)
@TestPropertySource(
        properties = {"liquid.prefix=classpath:/broken/", "logging.level.root=warn", "spring.main.banner-mode=off"})
@WithMockUser
abstract class SliceContract {
    @Autowired
    MockMvc mvc;

    @Autowired
    Liquid liquid;

    @MockitoBean
    BeansTest.Catalog catalog;

    @Test
    void rendersAViewThoughOtherTemplatesUseFiltersFromOutsideTheSlice() throws Exception {
        mvc.perform(get("/view?name=fine"))
                .andExpect(view().name("fine"))
                .andExpect(content().string("fine"));
    }

    @Test
    void aMockedDropReachesTemplates() {
        Mockito.when(catalog.featured()).thenReturn("mock");
        assertThat(liquid.parse("{{ catalog.featured }}").render(null)).isEqualTo("mock");
    }
}
