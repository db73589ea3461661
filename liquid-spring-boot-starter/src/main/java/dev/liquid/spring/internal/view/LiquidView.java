package dev.liquid.spring.internal.view;

import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Problem;
import dev.liquid.internal.types.MissingMembers;
import dev.liquid.options.RenderOptions;
import dev.liquid.spring.internal.helpers.RequestHelpers;
import io.micrometer.observation.Observation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.View;

/** Renders a template, or one of its blocks, and sends it only if all of it rendered. */
final class LiquidView implements View {
    private static final RenderOptions BUFFERED = RenderOptions.defaults().withBuffering(true);

    private final ViewName name;
    private final Supplier<Template> template;
    private final Views views;

    LiquidView(ViewName name, Supplier<Template> template, Views views) {
        this.name = name;
        this.template = template;
        this.views = views;
    }

    /** With its real type, content negotiation would drop a feed that a browser asks for. */
    @Override
    public String getContentType() {
        return MediaType.ALL_VALUE;
    }

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Map<String, ?> rawModel = model == null ? Map.of() : model;
        try {
            if (views.observations.isNoop()) {
                send(template.get(), rawModel, request, response);
            } else {
                observeAndSend(rawModel, request, response);
            }
        } catch (LiquidException failure) {
            views.failures.handle(name, failure, request, response);
        }
    }

    private void observeAndSend(Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        // Only the name of a template that exists may become a tag: any other can come from a URL, without end.
        Observation observation = Observation.createNotStarted("liquid.render", views.observations)
                .contextualName("liquid render")
                .lowCardinalityKeyValue("template", "none")
                .highCardinalityKeyValue("view", name.toString());
        observation.<IOException>observeChecked(() -> {
            Template page = template.get();
            observation.lowCardinalityKeyValue("template", name.template());
            send(page, model, request, response);
        });
    }

    private void send(Template page, Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String block = name.block();
        RenderOptions options = RequestHelpers.forRequest(BUFFERED, request, model);
        ResponseBody body = new ResponseBody(name.template(), request, response);
        Template printed = block == null ? page : page.block(block);
        Object variables = PageModel.of(model, views.classesOf(name.template()), request);
        if (views.failures == Failures.SHOW && ResponseBody.isWhole(request, response)) {
            // A developer sees a missing member at once. So the page waits until its warnings are known.
            ByteArrayOutputStream held = new ByteArrayOutputStream();
            List<Problem> missing = printed.renderTo(variables, options, held).warnings().stream()
                    .filter(warning -> warning.message().startsWith(MissingMembers.LEAD))
                    .toList();
            if (!missing.isEmpty()) {
                Failures.show(DeveloperPage.ofMissingMembers(name, missing, views.liquid), response);
                return;
            }
            held.writeTo(body);
        } else {
            printed.renderTo(variables, options, body);
        }
        body.finish();
    }

    @Override
    public String toString() {
        return "Liquid view '" + name + "'";
    }
}
