package org.pandocms.description;

import static java.util.Comparator.comparing;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.jaxrs2.Reader;
import io.swagger.v3.jaxrs2.ext.OpenAPIExtensions;
import io.swagger.v3.jaxrs2.integration.JaxrsAnnotationScanner;
import io.swagger.v3.oas.integration.SwaggerConfiguration;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.tags.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/** The description of all resources under a package. The build of cms-web runs this, so a server only reads a file. */
public final class Description {
    private Description() {}

    /** Takes the package, the class of the problem document, and the file to write. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        OpenAPI description = of(arguments[0], Class.forName(arguments[1]));
        Path file = Path.of(arguments[2]);
        Files.createDirectories(file.getParent());
        Files.writeString(file, Json.pretty().writeValueAsString(description));
    }

    static OpenAPI of(String root, Class<?> problem) {
        var scanner = new JaxrsAnnotationScanner<>();
        scanner.setConfiguration(new SwaggerConfiguration().resourcePackages(Set.of(root)));
        Set<Class<?>> resources = scanner.classes();

        // A short name can be chosen only once all records are known, which takes a first reading.
        var survey = new SchemaNames(Set.of());
        read(resources, problem, survey);
        OpenAPI description = read(resources, problem, new SchemaNames(survey.asked()));
        sort(description);
        return description;
    }

    private static OpenAPI read(Set<Class<?>> resources, Class<?> problem, SchemaNames names) {
        // Swagger Core takes its plug-ins only through static lists.
        ModelConverters.reset();
        ModelConverters.getInstance().addConverter(new Schemas(names));
        OpenAPIExtensions.setExtensions(List.of(new Parameters(), new Operations()));
        OpenAPI description = new Reader(new SwaggerConfiguration().defaultResponseCode("200")).read(resources);
        Errors.addTo(description, problem);
        return description;
    }

    /** Reflection gives methods in no fixed order, and the same code should give the same file. */
    private static void sort(OpenAPI description) {
        var paths = new Paths();
        paths.putAll(new TreeMap<>(description.getPaths()));
        description.setPaths(paths);
        description
                .getComponents()
                .setSchemas(new TreeMap<>(description.getComponents().getSchemas()));
        if (description.getTags() != null) {
            // Several resources may share a tag, and one of them describe it.
            var tags = new TreeMap<String, Tag>();
            description.getTags().stream()
                    .sorted(comparing(tag -> tag.getDescription() == null))
                    .forEach(tag -> tags.putIfAbsent(tag.getName(), tag));
            description.setTags(List.copyOf(tags.values()));
        }
    }
}
