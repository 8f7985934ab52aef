package org.pandocms.web.publishing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.jobs.JobJson;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("releases")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Releases", description = "Publishing, and undoing it")
public class ReleasesResource {
    private static final int MAX_NAMED = 10_000;

    public record NewRelease(
            @Schema(description = "Ids or paths to publish. The id of a deleted item publishes its removal.") @Nullable
            List<@Nullable String> items,

            @Schema(description = "Ids or paths to take off the live site, with their descendants.") @Nullable
            List<@Nullable String> unpublish,

            @Schema(description = "Adds descendants.", defaultValue = "false")
            boolean subtree,

            @Schema(description = "Adds datasources and media, but no other page.", defaultValue = "false")
            boolean related) {}

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Publish items",
            description = "In all languages, whole or not at all. It takes the role `sitecore\\Publisher`.")
    @ApiResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = ReleaseJson.class)))
    @ApiResponse(
            responseCode = "202",
            description = "A job to follow at `GET /jobs/{id}`",
            content = @Content(schema = @Schema(implementation = JobJson.class)))
    public Response publish(
            @Parameter(description = "With `false`, the answer is a job, whose result is the release.")
                    @QueryParam("wait")
                    @DefaultValue("true")
                    String wait,
            NewRelease given) {
        var request = new PublishItems(
                references("items", given.items()),
                references("unpublish", given.unpublish()),
                given.subtree(),
                given.related());
        if (request.items().isEmpty() && request.unpublish().isEmpty()) {
            throw new RequestRefusal.Malformed("Name at least one item in items or unpublish.").exception();
        }
        User user = caller.user();
        Publisher publisher = pando.publisher();
        if (Inputs.flag("wait", wait)) {
            return Response.ok(ReleaseJson.of(publisher.publish(user, request))).build();
        }
        Publisher.requireRight(user);
        return JobJson.accepted(pando.jobs().start(user, progress -> {
            progress.report("Publishing", 0, 0);
            return ReleaseJson.of(publisher.publish(user, request));
        }));
    }

    @POST
    @Path("{number}/restore")
    @Operation(
            summary = "Restore a release",
            description = "Makes a new release equal to this one. For administrators.")
    public ReleaseJson restore(@PathParam("number") String number) {
        return ReleaseJson.of(
                pando.publisher().restore(caller.user(), Inputs.number("The release", number, Integer.MAX_VALUE)));
    }

    @POST
    @Path("{number}/revert")
    @Operation(
            summary = "Revert a release",
            description =
                    "Makes a new release that undoes only this one. 409 names later changes in the way. For administrators.")
    public ReleaseJson revert(@PathParam("number") String number) {
        return ReleaseJson.of(
                pando.publisher().revert(caller.user(), Inputs.number("The release", number, Integer.MAX_VALUE)));
    }

    private static List<String> references(String name, @Nullable List<@Nullable String> given) {
        if (given == null) {
            return List.of();
        } else if (given.size() > MAX_NAMED) {
            throw new RequestRefusal.TooMany(name, MAX_NAMED).exception();
        }
        var references = new ArrayList<String>();
        for (String reference : given) {
            references.add(Inputs.required("An id or a path in each entry of " + name, reference));
        }
        return references;
    }
}
