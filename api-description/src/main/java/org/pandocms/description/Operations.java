package org.pandocms.description;

import io.swagger.v3.jaxrs2.ext.AbstractOpenAPIExtension;
import io.swagger.v3.jaxrs2.ext.OpenAPIExtension;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** Fills in what a resource's method need not say about itself. */
final class Operations extends AbstractOpenAPIExtension {
    private final Map<String, Integer> usesOfId = new HashMap<>();

    @Override
    public void decorateOperation(Operation operation, Method method, Iterator<OpenAPIExtension> chain) {
        String resource = SchemaNames.shortName(method.getDeclaringClass());
        operation.setOperationId(unique(StringUtils.uncapitalize(resource) + StringUtils.capitalize(method.getName())));
        if (operation.getTags() == null) {
            operation.addTagsItem(resource);
        }
        SecurityRequirements security = method.getAnnotation(SecurityRequirements.class);
        if (security != null && security.value().length == 0) {
            operation.setSecurity(List.of());
        }
        if (operation.getRequestBody() != null) {
            operation.getRequestBody().setRequired(true);
        }
        ApiResponses responses = operation.getResponses();
        if (method.getReturnType() == void.class && responses.remove("200") != null) {
            responses.putIfAbsent("204", new ApiResponse());
        }
        responses.forEach(Operations::complete);
    }

    private String unique(String id) {
        int use = usesOfId.merge(id, 1, Integer::sum);
        return use == 1 ? id : id + use;
    }

    private static void complete(String status, ApiResponse response) {
        String description = response.getDescription();
        if (StringUtils.isBlank(description) || description.equals("default response")) {
            Response.Status known =
                    StringUtils.isNumeric(status) ? Response.Status.fromStatusCode(Integer.parseInt(status)) : null;
            response.setDescription(known == null ? status : known.getReasonPhrase());
        }
    }
}
