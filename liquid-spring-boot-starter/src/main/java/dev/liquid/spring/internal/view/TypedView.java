package dev.liquid.spring.internal.view;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.View;

/** A view that reports one type to content negotiation, and so loses to a view of a type that is wanted more. */
record TypedView(View view, String type) implements View {
    static TypedView of(View view, String template) {
        return new TypedView(view, ContentTypes.ofTemplate(template));
    }

    @Override
    public String getContentType() {
        return type;
    }

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        view.render(model, request, response);
    }

    @Override
    public String toString() {
        return view.toString();
    }
}
