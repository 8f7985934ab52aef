package org.pandocms.web.validation;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.reading.Item;
import org.pandocms.core.validation.Finding;
import org.pandocms.core.validation.Validator;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

// JAX-RS picks one class by this path, so a shorter one would take the other routes of items away.
@Path("items/{id}/validation")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Validation", description = "What is wrong with an item's values")
public class ValidationResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Operation(
            summary = "Validate an item",
            description = "All findings in one version of the draft, in the order of its fields.")
    public Listing<FindingJson> findings(
            @PathParam("id") String id,
            @QueryParam("language") @DefaultValue("en") String language,
            @Parameter(description = "A version's number, or `latest`.") @QueryParam("version") @DefaultValue("latest")
                    String version) {
        int number = version.equals("latest") ? 0 : Inputs.number("version", version, Integer.MAX_VALUE);
        Item latest =
                pando.readers().draft(caller.user(), Language.of(language)).require(Inputs.id(id));
        List<Finding> findings = new Validator().check(number == 0 ? latest : latest.atVersion(number));
        return new Listing<>(findings.size(), findings).map(FindingJson::of);
    }
}
