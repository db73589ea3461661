package dev.liquid.spring.internal.templates;

import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.ResourcePatternUtils;
import org.springframework.util.StringUtils;

/** Templates below any other location that Spring knows, such as {@code /WEB-INF/templates/}. */
record ResourceTemplateLoader(String folder, String suffix, Charset charset, ResourceLoader resources)
        implements TemplateLoader {
    @Override
    public Optional<TemplateSource> load(String name) {
        // In a URL, ? and # would cut the suffix off.
        if (!TemplateNames.isSafe(name) || name.contains("?") || name.contains("#")) {
            return Optional.empty();
        }
        String location = locationOf(name);
        Resource resource = resources.getResource(location);
        return resource.isReadable()
                ? Optional.of(TemplateSource.of(location, resource::getInputStream, charset))
                : Optional.empty();
    }

    @Override
    public String describe(String name) {
        return locationOf(name);
    }

    private String locationOf(String name) {
        return folder + name + (name.endsWith(suffix) ? "" : suffix);
    }

    @Override
    public boolean isSameTemplate(String name, String other) {
        return locationOf(name).equals(locationOf(other));
    }

    @Override
    public Collection<String> names() throws IOException {
        Resource root = resources.getResource(folder);
        if (!root.exists()) {
            return List.of();
        }
        String rootPath = StringUtils.trimTrailingCharacter(pathOf(root), '/') + "/";
        List<String> names = new ArrayList<>();
        for (Resource file :
                ResourcePatternUtils.getResourcePatternResolver(resources).getResources(folder + "**/*" + suffix)) {
            String path = pathOf(file);
            if (path.startsWith(rootPath) && file.isReadable()) {
                names.add(path.substring(rootPath.length(), path.length() - suffix.length()));
            }
        }
        return names;
    }

    private static String pathOf(Resource resource) throws IOException {
        return StringUtils.uriDecode(resource.getURL().getPath(), StandardCharsets.UTF_8);
    }
}
