package dev.liquid.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.boot.security.autoconfigure.SecurityProperties;

/** A browser without JavaScript: it keeps cookies, follows redirects, and posts the last CSRF token that it saw. */
final class Visitor {
    private static final Pattern HIDDEN = Pattern.compile("type=\"hidden\" name=\"(\\w+)\" value=\"([^\"]+)\"");

    private final HttpClient client = HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final String root;
    private final Map<String, String> hidden = new HashMap<>();

    Visitor(int port) {
        root = "http://127.0.0.1:" + port;
    }

    /** Returns a visitor who has signed in as the owner. */
    static Visitor owner(int port, SecurityProperties security) throws Exception {
        Visitor owner = new Visitor(port);
        owner.page("/login");
        Map<String, String> login =
                Map.of("username", "owner", "password", security.getUser().getPassword());
        assertThat(owner.post("/login", login).uri()).hasPath("/admin");
        return owner;
    }

    /** Returns the value of a hidden field on the last page that had one of that name. */
    String hidden(String name) {
        return hidden.getOrDefault(name, "");
    }

    HttpResponse<String> get(String path, String... headers) throws Exception {
        return send(HttpRequest.newBuilder(URI.create(root + path)), headers);
    }

    HttpResponse<String> post(String path, Map<String, String> fields, String... headers) throws Exception {
        String form = fields.entrySet().stream()
                .map(field -> "&" + field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("", "_csrf=" + hidden("_csrf"), ""));
        return send(
                HttpRequest.newBuilder(URI.create(root + path))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)),
                headers);
    }

    /** Returns a page that must exist. */
    String page(String path) throws Exception {
        HttpResponse<String> response = get(path);
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        return response.body();
    }

    private HttpResponse<String> send(HttpRequest.Builder request, String... headers) throws Exception {
        if (headers.length > 0) {
            request.headers(headers);
        }
        HttpResponse<String> response = client.send(
                request.header("Accept", "text/html, */*;q=0.8").build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        HIDDEN.matcher(response.body()).results().forEach(field -> hidden.put(field.group(1), field.group(2)));
        return response;
    }
}
