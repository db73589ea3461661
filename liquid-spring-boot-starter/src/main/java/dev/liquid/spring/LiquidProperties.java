package dev.liquid.spring;

import dev.liquid.options.Escaping;
import dev.liquid.options.Exposure;
import dev.liquid.options.Flavor;
import dev.liquid.options.OnError;
import dev.liquid.options.Syntax;
import dev.liquid.options.Whitespace;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.NestedConfigurationProperty;
import org.springframework.util.unit.DataSize;

/** The {@code liquid.*} properties. */
@ConfigurationProperties("liquid")
public class LiquidProperties {
    /** Folder of the application's templates, as a Spring resource location. */
    private String prefix = "classpath:/templates/";

    /** Ending that is added to a template's name to get its file. */
    private String suffix = ".liquid";

    /** Encoding of the template files. Responses are UTF-8. */
    private Charset charset = StandardCharsets.UTF_8;

    /** How strictly the markup in tags and outputs is read. */
    private Syntax syntax = Syntax.STRICT;

    /** What a render does when a tag or output fails. */
    private OnError onError = OnError.THROW;

    /** Dialect of Liquid. */
    private Flavor flavor = Flavor.SHOPIFY;

    /** What templates see of the application's classes. */
    private Exposure exposure = Exposure.PROPERTIES;

    /** How printed values are escaped. With auto, the page's name decides. */
    private Escaping escaping = Escaping.AUTO;

    /** Schemes that data may give a link, beside http, https, mailto, tel, sms, webcal and, for images, cid. */
    private List<String> urlSchemes = new ArrayList<>();

    /** What happens to the space around tags. */
    private Whitespace whitespace = Whitespace.KEEP;

    /** Whether an unknown filter is an error. */
    private boolean strictFilters = true;

    /** Whether an undefined variable or member is an error. */
    private boolean strictVariables;

    /** Whether reading a member that an object's class does not have is an error. Otherwise it is logged once. */
    private boolean strictMembers;

    /** Whether all templates run with annotated exposure and the tight limits. */
    private boolean untrusted;

    /** Variables that every template and partial sees. */
    private final Map<String, Object> globals = new LinkedHashMap<>();

    /** Zone in which dates are shown unless the request has one. By default the system's. */
    private @Nullable ZoneId timeZone;

    /** Language of the date filter, and locale of renders outside a request. */
    private Locale locale = Locale.ENGLISH;

    /** Address of the application, with its context path, for links that are rendered outside a request. */
    private @Nullable URI baseUrl;

    /** Currency of the money filter, as an ISO 4217 code. */
    private @Nullable Currency currency;

    /** Whether all templates are parsed at start-up, which a broken one then stops. */
    private boolean checkTemplates = true;

    /** Whether every finding of that check stops start-up. Otherwise only the errors of pages with a @LiquidModel do. */
    private boolean checkTypes;

    /** Whether a stream of events gets its CSRF token, and so a session, before it begins, for the forms in its views. */
    private boolean csrfInEvents = true;

    /** Patterns of the view names to resolve, with * as a wildcard. By default all. */
    private List<String> viewNames = new ArrayList<>();

    /** Order of the view resolver. The default comes before Thymeleaf's and JSP's. */
    private int order = LiquidViewResolver.DEFAULT_ORDER;

    /** Cache of parsed templates. */
    private final Cache cache = new Cache();

    /** The theme store. */
    @NestedConfigurationProperty
    private final ThemeProperties themes = new ThemeProperties();

    /** Limits of all templates but those of untrusted loaders. */
    private final Limits limits = new Limits();

    /** Limits of the templates of untrusted loaders. */
    private final Limits untrustedLimits = new Limits();

    public String getPrefix() {
        return prefix;
    }

    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    public String getSuffix() {
        return suffix;
    }

    public void setSuffix(String suffix) {
        this.suffix = suffix;
    }

    public Charset getCharset() {
        return charset;
    }

    public void setCharset(Charset charset) {
        this.charset = charset;
    }

    public Syntax getSyntax() {
        return syntax;
    }

    public void setSyntax(Syntax syntax) {
        this.syntax = syntax;
    }

    public OnError getOnError() {
        return onError;
    }

    public void setOnError(OnError onError) {
        this.onError = onError;
    }

    public Flavor getFlavor() {
        return flavor;
    }

    public void setFlavor(Flavor flavor) {
        this.flavor = flavor;
    }

    public Exposure getExposure() {
        return exposure;
    }

    public void setExposure(Exposure exposure) {
        this.exposure = exposure;
    }

    public Escaping getEscaping() {
        return escaping;
    }

    public void setEscaping(Escaping escaping) {
        this.escaping = escaping;
    }

    public List<String> getUrlSchemes() {
        return urlSchemes;
    }

    public void setUrlSchemes(List<String> urlSchemes) {
        this.urlSchemes = urlSchemes;
    }

    public Whitespace getWhitespace() {
        return whitespace;
    }

    public void setWhitespace(Whitespace whitespace) {
        this.whitespace = whitespace;
    }

    public boolean isStrictFilters() {
        return strictFilters;
    }

    public void setStrictFilters(boolean strictFilters) {
        this.strictFilters = strictFilters;
    }

    public boolean isStrictVariables() {
        return strictVariables;
    }

    public void setStrictVariables(boolean strictVariables) {
        this.strictVariables = strictVariables;
    }

    public boolean isStrictMembers() {
        return strictMembers;
    }

    public void setStrictMembers(boolean strictMembers) {
        this.strictMembers = strictMembers;
    }

    public boolean isUntrusted() {
        return untrusted;
    }

    public void setUntrusted(boolean untrusted) {
        this.untrusted = untrusted;
    }

    public Map<String, Object> getGlobals() {
        return globals;
    }

    public @Nullable ZoneId getTimeZone() {
        return timeZone;
    }

    public void setTimeZone(@Nullable ZoneId timeZone) {
        this.timeZone = timeZone;
    }

    public Locale getLocale() {
        return locale;
    }

    public void setLocale(Locale locale) {
        this.locale = locale;
    }

    public @Nullable URI getBaseUrl() {
        return baseUrl;
    }

    public void setBaseUrl(@Nullable URI baseUrl) {
        this.baseUrl = baseUrl;
    }

    public @Nullable Currency getCurrency() {
        return currency;
    }

    public void setCurrency(@Nullable Currency currency) {
        this.currency = currency;
    }

    public boolean isCheckTemplates() {
        return checkTemplates;
    }

    public void setCheckTemplates(boolean checkTemplates) {
        this.checkTemplates = checkTemplates;
    }

    public boolean isCheckTypes() {
        return checkTypes;
    }

    public void setCheckTypes(boolean checkTypes) {
        this.checkTypes = checkTypes;
    }

    public boolean isCsrfInEvents() {
        return csrfInEvents;
    }

    public void setCsrfInEvents(boolean csrfInEvents) {
        this.csrfInEvents = csrfInEvents;
    }

    public List<String> getViewNames() {
        return viewNames;
    }

    public void setViewNames(List<String> viewNames) {
        this.viewNames = viewNames;
    }

    public int getOrder() {
        return order;
    }

    public void setOrder(int order) {
        this.order = order;
    }

    public ThemeProperties getThemes() {
        return themes;
    }

    public Cache getCache() {
        return cache;
    }

    public Limits getLimits() {
        return limits;
    }

    public Limits getUntrustedLimits() {
        return untrustedLimits;
    }

    /** The {@code liquid.cache.*} properties. */
    public static class Cache {
        /** Whether parsed templates are kept. Under devtools the default is false. */
        private @Nullable Boolean enabled;

        /** Estimated heap that parsed templates may take. By default a quarter of the heap. */
        private @Nullable DataSize maxSize;

        /** More settings of the cache, as a Caffeine specification. A maximumSize counts entries, and replaces max-size. */
        private String spec = "";

        /** How long the answer of a source that can change, such as a database or a file: folder, is used before it is asked again. */
        private Duration revalidateAfter = Duration.ofSeconds(5);

        public @Nullable Boolean getEnabled() {
            return enabled;
        }

        public void setEnabled(@Nullable Boolean enabled) {
            this.enabled = enabled;
        }

        public @Nullable DataSize getMaxSize() {
            return maxSize;
        }

        public void setMaxSize(@Nullable DataSize maxSize) {
            this.maxSize = maxSize;
        }

        public String getSpec() {
            return spec;
        }

        public void setSpec(String spec) {
            this.spec = spec;
        }

        public Duration getRevalidateAfter() {
            return revalidateAfter;
        }

        public void setRevalidateAfter(Duration revalidateAfter) {
            this.revalidateAfter = revalidateAfter;
        }
    }

    /** One set of limits. What is not set keeps the engine's value. */
    public static class Limits {
        /** Largest source of one template. By default 8MB, or 256KB if untrusted. */
        private @Nullable DataSize templateSize;

        /** Greatest depth of blocks, of partials, of expressions and of data. By default 100. */
        private @Nullable Integer nesting;

        /** Largest output, and largest value that a template builds. By default 64MB, or 4MB if untrusted. */
        private @Nullable DataSize outputSize;

        /** Most loop steps and partial calls in one render. By default 50 million, or 1 million if untrusted. */
        private @Nullable Long steps;

        /** Longest time for one render. By default none, or 1s if untrusted. */
        private @Nullable Duration time;

        /** Size of all values that one render holds at once. By default 128MB, or 32MB if untrusted. */
        private @Nullable DataSize memory;

        /** Most digits in a number. By default 10000. */
        private @Nullable Integer digits;

        public @Nullable DataSize getTemplateSize() {
            return templateSize;
        }

        public void setTemplateSize(@Nullable DataSize templateSize) {
            this.templateSize = templateSize;
        }

        public @Nullable Integer getNesting() {
            return nesting;
        }

        public void setNesting(@Nullable Integer nesting) {
            this.nesting = nesting;
        }

        public @Nullable DataSize getOutputSize() {
            return outputSize;
        }

        public void setOutputSize(@Nullable DataSize outputSize) {
            this.outputSize = outputSize;
        }

        public @Nullable Long getSteps() {
            return steps;
        }

        public void setSteps(@Nullable Long steps) {
            this.steps = steps;
        }

        public @Nullable Duration getTime() {
            return time;
        }

        public void setTime(@Nullable Duration time) {
            this.time = time;
        }

        public @Nullable DataSize getMemory() {
            return memory;
        }

        public void setMemory(@Nullable DataSize memory) {
            this.memory = memory;
        }

        public @Nullable Integer getDigits() {
            return digits;
        }

        public void setDigits(@Nullable Integer digits) {
            this.digits = digits;
        }
    }
}
