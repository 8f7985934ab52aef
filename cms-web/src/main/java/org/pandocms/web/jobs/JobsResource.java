package org.pandocms.web.jobs;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.pandocms.core.Pando;
import org.pandocms.core.jobs.Job;
import org.pandocms.web.rest.Caller;

@Path("jobs")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Jobs", description = "Work that runs in the background")
public class JobsResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Path("{id}")
    @Operation(
            summary = "Follow a job",
            description = "A job is kept for an hour after it ends, and not across a restart.")
    public JobJson byId(@PathParam("id") String id) {
        return JobJson.of(pando.jobs().find(caller.user(), id));
    }

    @DELETE
    @Path("{id}")
    @Operation(
            summary = "Cancel a job",
            description = "It stops as soon as it can, and then fails. What it has finished by then stays done.")
    public JobJson cancel(@PathParam("id") String id) {
        Job job = pando.jobs().find(caller.user(), id);
        job.cancel();
        return JobJson.of(job);
    }
}
