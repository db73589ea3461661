package dev.liquid.spring.internal.helpers;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.servlet.HandlerMapping;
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
    public List<String> parameters(String name) {
        String[] values = request.getParameterValues(name);
        return values == null ? List.of() : Arrays.asList(values);
    }

    @Override
    public @Nullable Class<?> boundType(String attribute) {
        if (request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler) {
            for (MethodParameter parameter : handler.getMethodParameters()) {
                Class<?> type = parameter.getParameterType();
                boolean single = !type.isArray() && !Iterable.class.isAssignableFrom(type);
                if (single && ModelFactory.getNameForParameter(parameter).equals(attribute)) {
                    return parameter.nestedIfOptional().getNestedParameterType();
                }
            }
        }
        return null;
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
        Map<String, String> hidden = CsrfTokens.unlessTooLate(request, () -> processor.getExtraHiddenFields(request));
        return new Submission(processed, hidden == null ? Map.of() : hidden);
    }

    @Override
    public String fieldValue(ApplicationContext beans, String name, String value, String type) {
        return beans.containsBean(PROCESSOR)
                ? beans.getBean(PROCESSOR, RequestDataValueProcessor.class)
                        .processFormFieldValue(request, name, value, type)
                : value;
    }
}
