package org.pandocms.web.media;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.pandocms.core.Pando;
import org.pandocms.core.blobs.Upkeep;
import org.pandocms.core.identity.User;
import org.pandocms.core.jobs.Progress;
import org.pandocms.web.jobs.JobJson;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("media-store")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Media", description = "Files in the media library")
public class MediaStoreResource {

    private interface Work {
        Upkeep.Report run(User user, Progress progress) throws IOException;
    }

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @POST
    @Path("move")
    @Operation(
            summary = "Move all files into the current store",
            description = "For administrators. The job's result counts files and bytes.")
    @ApiResponse(responseCode = "202", content = @Content(schema = @Schema(implementation = JobJson.class)))
    public Response move() {
        return start(pando.media().upkeep()::move);
    }

    @POST
    @Path("collect")
    @Operation(
            summary = "Delete the files that nothing names",
            description = "For administrators. The job's result counts files and bytes.")
    @ApiResponse(responseCode = "202", content = @Content(schema = @Schema(implementation = JobJson.class)))
    public Response collect(
            @Parameter(description = "Only counts.") @QueryParam("dryRun") @DefaultValue("false") String dryRun) {
        boolean onlyCount = Inputs.flag("dryRun", dryRun);
        return start((user, progress) -> pando.media().upkeep().collect(user, onlyCount, progress));
    }

    private Response start(Work work) {
        User user = caller.user();
        Upkeep.requireAllowed(user);
        return JobJson.accepted(pando.jobs().start(user, "Upkeep of the media store", progress -> {
            try {
                return work.run(user, progress);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }
}
