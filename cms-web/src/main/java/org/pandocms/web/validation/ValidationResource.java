package org.pandocms.web.validation;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.pandocms.core.item.Listing;
import org.pandocms.core.validation.Finding;
import org.pandocms.core.validation.Validator;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Validation", description = "What is wrong with an item's values")
public class ValidationResource extends ItemRoutes {
    @GET
    @Path("{id}/validation")
    @Operation(
            summary = "Validate an item",
            description = "All findings in one version of the draft, in the order of its fields.")
    public Listing<FindingJson> findings(
            @PathParam("id") String id,
            @Parameter(description = VERSION) @QueryParam("version") @DefaultValue("latest") String version) {
        List<Finding> findings = new Validator().check(atVersion(draft().require(Inputs.id(id)), version));
        return new Listing<>(findings.size(), findings).map(FindingJson::of);
    }
}
