package dev.liquid.spring.internal.helpers;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.support.RequestDataValueProcessor;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UrlPathHelper;

/** A view's request in a servlet container. */
record ServletViewRequest(HttpServletRequest request, Map<String, ?> model) implements ViewRequest {
    private static final String PROCESSOR = RequestContextUtils.REQUEST_DATA_VALUE_PROCESSOR_BEAN_NAME;

    @Override
    public String contextPath() {
        String path = request.getContextPath();
        return path.equals("/") ? "" : path;
    }

    @Override
    public String root() {
        return ServletUriComponentsBuilder.fromContextPath(request)
                .replacePath(UrlPathHelper.defaultInstance.removeSemicolonContent(contextPath()))
                .build()
                .toUriString();
    }

    @Override
    public @Nullable String parameter(String name) {
        return request.getParameter(name);
    }

    @Override
    public @Nullable Errors errors(String attribute) {
        return model.get(BindingResult.MODEL_KEY_PREFIX + attribute) instanceof Errors errors ? errors : null;
    }

    @Override
    public Submission submission(ApplicationContext beans, String action, String method) {
        if (!beans.containsBean(PROCESSOR)) {
            return new Submission(action, Map.of());
        }
        RequestDataValueProcessor processor = beans.getBean(PROCESSOR, RequestDataValueProcessor.class);
        // The order matters: processAction notes the method, which decides whether there is a token.
        String processed = processor.processAction(request, action, method);
        return new Submission(processed, Objects.requireNonNullElse(processor.getExtraHiddenFields(request), Map.of()));
    }
}
