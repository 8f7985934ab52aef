package org.pandocms.web.workflow;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Listing;
import org.pandocms.core.workflow.Workflow;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Paging;

@Path("workbox")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Workflow", description = "Commands, comments and assignments")
public class WorkboxResource {
    public record WorkboxEntry(
            String id,
            String path,
            String language,
            int version,
            @Nullable String state,
            String assignee,
            String since,
            int openComments,

            @Schema(description = "Whether it waits for the caller.")
            boolean forMe) {}

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Operation(summary = "List what waits for someone", description = "What has waited longest comes first.")
    public Listing<WorkboxEntry> list(@BeanParam Paging paging) {
        return paging.of(pando.publishing().workbox().of(caller.user()).all())
                .map(task -> new WorkboxEntry(
                        task.item().id().toString(),
                        task.item().path().toString(),
                        task.item().language().code(),
                        task.item().version(),
                        task.state().map(Workflow.State::name).orElse(null),
                        task.assignee(),
                        task.since().toString(),
                        task.openComments(),
                        task.forMe()));
    }
}
