package dev.liquid.bench.http;

import dev.liquid.bench.model.Stock;
import dev.liquid.bench.model.Stocks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** Serves the table with one engine. It names its auto-configurations, because the class path holds many more. */
@Controller
@ImportAutoConfiguration({
    ServletWebServerFactoryAutoConfiguration.class,
    DispatcherServletAutoConfiguration.class,
    HttpEncodingAutoConfiguration.class,
    HttpMessageConvertersAutoConfiguration.class,
    WebMvcAutoConfiguration.class
})
public class TableApplication {
    private final List<Stock> stocks = Stocks.rows(20);

    @GetMapping("/stocks")
    public String table(Model model) {
        model.addAttribute("stocks", stocks);
        return "table";
    }

    /** Takes the name of a {@link Contender} and the file in which to announce the port. */
    public static void main(String[] arguments) throws IOException {
        Contender contender = Contender.valueOf(arguments[0]);
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(
                        TableApplication.class, contender.configuration())
                .properties(contender.properties())
                .run("--server.address=127.0.0.1", "--server.port=0", "--server.tomcat.max-keep-alive-requests=-1")) {
            Path draft = Files.writeString(
                    Path.of(arguments[1] + ".new"), context.getEnvironment().getRequiredProperty("local.server.port"));
            Files.move(draft, Path.of(arguments[1]), StandardCopyOption.ATOMIC_MOVE);
            // The input ends when the benchmark does, even if that is killed.
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }
}
