package dev.liquid.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.Liquid;
import dev.liquid.options.Flavor;
import dev.liquid.spring.LiquidAutoConfiguration;
import java.io.IOException;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.jspecify.annotations.NullMarked;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Prints the tags, filters, properties, commands and flags of the build on the class path, one a line. It also runs
 * against the released build, so it may use only released API.
 */
@NullMarked
public final class Names {
    private Names() {}

    /** Takes the paths of the starter's jar and of the command line's jar. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        for (Flavor flavor : Flavor.values()) {
            printLanguage("flavor " + flavor, Liquid.builder().flavor(flavor).build());
        }
        try (var context = new AnnotationConfigApplicationContext(LiquidAutoConfiguration.class)) {
            printLanguage("the starter", context.getBean(Liquid.class));
        }
        try (JarFile starter = new JarFile(arguments[0]);
                JarFile cli = new JarFile(arguments[1])) {
            printProperties(starter);
            String main = cli.getManifest().getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
            printCommand("liquid", new CommandLine(Class.forName(main)).getCommandSpec());
        }
    }

    private static void printLanguage(String owner, Liquid liquid) {
        liquid.tagNames().forEach(name -> System.out.println("tag " + name + " of " + owner));
        liquid.filterNames().forEach(name -> System.out.println("filter " + name + " of " + owner));
    }

    private static void printProperties(JarFile starter) throws IOException {
        var metadata = starter.getInputStream(starter.getEntry("META-INF/spring-configuration-metadata.json"));
        for (JsonNode property : new ObjectMapper().readTree(metadata).required("properties")) {
            // The additional metadata can still describe a property that no class binds.
            if (property.has("sourceType")) {
                System.out.println("property " + property.required("name").asText());
            }
        }
    }

    private static void printCommand(String path, CommandSpec command) {
        System.out.println("command " + path);
        command.optionsMap().keySet().forEach(flag -> System.out.println("flag " + flag + " of " + path));
        command.negatedOptionsMap().keySet().forEach(flag -> System.out.println("flag " + flag + " of " + path));
        command.subcommands().forEach((name, sub) -> printCommand(path + " " + name, sub.getCommandSpec()));
    }
}
