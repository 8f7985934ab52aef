package org.pandocms.web.workflow;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("comments")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Workflow", description = "Commands, comments and assignments")
public class CommentsResource {
    public record Resolution(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            Boolean resolved) {}

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @PATCH
    @Path("{number}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Resolve a comment, or open it again")
    public EntryJson resolve(@PathParam("number") String number, Resolution given) {
        return EntryJson.of(pando.publishing()
                .reviews()
                .resolve(
                        caller.user(),
                        Inputs.bigNumber("The comment", number),
                        Inputs.required("resolved", given.resolved())));
    }
}
