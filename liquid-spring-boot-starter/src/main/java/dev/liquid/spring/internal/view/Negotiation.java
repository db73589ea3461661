package dev.liquid.spring.internal.view;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.View;

/**
 * Chooses among {@code item}, {@code item.json} and their like by what the request accepts.
 *
 * <p>Spring's {@code ContentNegotiatingViewResolver} then compares the choice with the views of other resolvers, by the
 * type that each reports. A view that must win reports any type, since Thymeleaf and JSP claim to have HTML for every
 * name. All others report their own.
 */
public final class Negotiation {
    /** Holds the name that was last negotiated. Spring asks for it again with endings, which no controller chose. */
    private static final String NEGOTIATED = Negotiation.class.getName() + ".name";

    private final Function<ViewName, @Nullable View> templates;
    private final OtherResolvers others;
    private final Supplier<ContentNegotiationManager> manager;

    /** The function returns a view that reports any type, or null if there is no such template. */
    public Negotiation(
            Function<ViewName, @Nullable View> templates, OtherResolvers others, @Nullable ApplicationContext context) {
        this.templates = templates;
        this.others = others;
        this.manager = SingletonSupplier.of(() -> context == null
                ? new ContentNegotiationManager()
                : context.getBeanProvider(ContentNegotiationManager.class).getIfUnique(ContentNegotiationManager::new));
    }

    public @Nullable View resolve(ViewName name, Locale locale) {
        View page = templates.apply(name);
        if (name.block() != null
                || !(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current)) {
            return page;
        }
        HttpServletRequest request = current.getRequest();
        String template = name.template();
        if (request.getAttribute(NEGOTIATED) instanceof String base && template.startsWith(base + ".")) {
            return page == null ? null : TypedView.of(page, template);
        }
        if (ContentTypes.hasEnding(template)) {
            return page;
        }
        HttpServletResponse response = current.getResponse();
        MediaType preset = response == null ? null : ContentTypes.preset(request, response);
        if (preset != null) {
            View variant = variant(template, preset);
            return page != null && (variant == null || preset.isCompatibleWith(MediaType.TEXT_HTML)) ? page : variant;
        }
        if (page != null && plainlyTakesHtml(request)) {
            return TypedView.of(page, template);
        }
        request.setAttribute(NEGOTIATED, template);
        return choose(template, page, request, locale);
    }

    private @Nullable View choose(String template, @Nullable View page, HttpServletRequest request, Locale locale) {
        boolean prefersHtml = false;
        for (MediaType type : wanted(request)) {
            boolean html = type.isCompatibleWith(MediaType.TEXT_HTML);
            if (html && page != null) {
                break;
            }
            prefersHtml |= html;
            View variant = variant(template, html ? MediaType.TEXT_HTML : type);
            if (variant != null && prefersHtml) {
                return others.havePage(template, locale) ? null : variant;
            }
            if (variant != null) {
                return new TypedView(variant, type.getType() + "/" + type.getSubtype());
            }
        }
        return page == null ? null : TypedView.of(page, template);
    }

    private @Nullable View variant(String template, MediaType type) {
        String ending = ContentTypes.endingOf(type);
        return ending == null ? null : templates.apply(new ViewName(template + "." + ending, null));
    }

    /** Spares most requests a second parse of their Accept header. */
    private static boolean plainlyTakesHtml(HttpServletRequest request) {
        String accept = request.getHeader(HttpHeaders.ACCEPT);
        return (accept == null || accept.equals(MediaType.ALL_VALUE) || accept.startsWith("text/html,"))
                && request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) == null;
    }

    /** Returns the types that the request accepts and the controller produces, the best first. */
    private List<MediaType> wanted(HttpServletRequest request) {
        List<MediaType> accepted;
        try {
            accepted = manager.get().resolveMediaTypes(new ServletWebRequest(request));
        } catch (HttpMediaTypeNotAcceptableException unreadableHeader) {
            accepted = List.of(MediaType.ALL);
        }
        Collection<?> produced =
                request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) instanceof Collection<?> types
                        ? types
                        : List.of(MediaType.ALL);
        List<MediaType> wanted = new ArrayList<>();
        for (MediaType type : accepted) {
            for (Object candidate : produced) {
                if (type.getQualityValue() > 0 && candidate instanceof MediaType made && made.isCompatibleWith(type)) {
                    wanted.add(made.isConcrete() ? made : type);
                }
            }
        }
        return wanted;
    }
}
