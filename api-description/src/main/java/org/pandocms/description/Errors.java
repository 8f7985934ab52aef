package org.pandocms.description;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;

/** Says that every operation fails with a problem document. */
final class Errors {
    private Errors() {}

    static void addTo(OpenAPI description, Class<?> problem) {
        ResolvedSchema resolved =
                ModelConverters.getInstance().resolveAsResolvedSchema(new AnnotatedType(problem).resolveAsRef(true));
        Content content =
                new Content().addMediaType("application/problem+json", new MediaType().schema(resolved.schema));
        if (description.getComponents() == null) {
            description.setComponents(new Components());
        }
        resolved.referencedSchemas.forEach(description.getComponents()::addSchemas);
        description
                .getComponents()
                .addResponses(
                        "Problem",
                        new ApiResponse()
                                .description("The request failed, and `detail` names the cause.")
                                .content(content));
        description.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .forEach(operation -> {
                    ApiResponses responses = operation.getResponses();
                    responses.forEach((status, response) -> {
                        if (status.startsWith("4") || status.startsWith("5")) {
                            response.setContent(content);
                        }
                    });
                    responses.addApiResponse(ApiResponses.DEFAULT, new ApiResponse().$ref("Problem"));
                });
    }
}
