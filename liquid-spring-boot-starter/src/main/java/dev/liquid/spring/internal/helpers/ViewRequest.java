package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.RenderContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.validation.Errors;

/** The request that a view answers, without servlet types, so that the helpers load where there are none. */
public interface ViewRequest {
    String ATTRIBUTE = "dev.liquid.spring.request";

    /** Returns null unless a view is rendering. An e-mail has no request, even on a request's thread. */
    static @Nullable ViewRequest of(RenderContext context) {
        return context.attribute(ATTRIBUTE, ViewRequest.class).orElse(null);
    }

    /** Returns the context path, without a slash at its end. */
    String contextPath();

    /** Returns the scheme, host, port and context path by which the visitor came. */
    String root();

    /** Returns the values that were sent for a parameter. */
    List<String> parameters(String name);

    /** Returns the class of the controller's parameter that is bound to a model attribute, if there is one. */
    @Nullable
    Class<?> boundType(String attribute);

    /** Returns the binding result of a model attribute, if it has one. */
    @Nullable
    Errors errors(String attribute);

    /** Lets Spring Security and its like add to a form. This can create the session. */
    Submission submission(ApplicationContext beans, String action, String method);

    /** Lets the application's {@code RequestDataValueProcessor} change the value of a control. */
    String fieldValue(ApplicationContext beans, String name, String value, String type);

    /** Where a form goes, and the hidden fields that it must carry. */
    record Submission(String action, Map<String, String> hiddenFields) {}
}
