package org.pandocms.web.sites;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.blueprints.CreateSite;
import org.pandocms.core.blueprints.FoundSite;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.reading.Item;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;

@Path("sites")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Sites", description = "Sites and their addresses")
public class SitesResource extends ItemRoutes {
    public record NewSite(
            @Schema(description = "The id or path of a site's item.", requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            String blueprint,

            @Schema(
                    description = "Of the site's item, and of its content's top item.",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            String name,

            @Schema(
                    description = "With a policy, the content is cloned and not copied.",
                    allowableValues = {"follow", "ask", "overwrite", "mirror"})
            @Nullable
            String policy,

            @Schema(
                    description = "Fields of the site's item that differ from the blueprint's, such as `Host`.",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            Map<String, @Nullable String> fields) {}

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a site from a blueprint", description = "The answer is the new site's item.")
    @ApiResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = ItemJson.class)))
    public Response create(NewSite given) {
        String policy = given.policy();
        Item site = write(new FoundSite(new CreateSite(
                Inputs.required("blueprint", given.blueprint()),
                Inputs.required("name", given.name()),
                policy == null ? null : Inputs.choice("policy", policy, ClonePolicy.class),
                Inputs.required("fields", given.fields()))));
        return Response.created(URI.create("items/" + site.id()))
                .entity(json(site))
                .build();
    }
}
