package org.pandocms.web.publishing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.publishing.ReleasedItem;
import org.pandocms.core.publishing.Releases;
import org.pandocms.core.publishing.Terms;
import org.pandocms.web.jobs.JobJson;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("releases")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Releases", description = "Publishing, and undoing it")
public class ReleasesResource {
    public record ReleaseEntry(
            long release,
            String author,
            String time,

            @Schema(description = "`publish`, `package`, `revert N` or `restore N`.")
            String cause,

            String note,
            int published,
            int removed) {
        static ReleaseEntry of(Releases.Entry entry) {
            return new ReleaseEntry(
                    entry.number(),
                    entry.author(),
                    entry.time().toString(),
                    entry.cause(),
                    entry.note(),
                    entry.published(),
                    entry.removed());
        }
    }

    public record ReleasedItemJson(
            String id,
            String path,

            @Schema(allowableValues = {"new", "changed", "removed"})
            String change,

            boolean moved,

            @Schema(description = "The titles of the fields that differ.")
            List<String> fields) {
        static ReleasedItemJson of(ReleasedItem released) {
            return new ReleasedItemJson(
                    released.item().id().toString(),
                    released.item().path().toString(),
                    Inputs.word(released.how()),
                    released.moved(),
                    released.fields());
        }
    }

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Operation(summary = "List releases", description = "The latest first.")
    public Listing<ReleaseEntry> list(@BeanParam Paging paging) {
        return pando.publishing()
                .releases()
                .list(caller.user(), paging.offset(), paging.limit())
                .map(ReleaseEntry::of);
    }

    @GET
    @Path("{number}/items")
    @Operation(
            summary = "List what a release changed",
            description = "Items that the caller may not read are counted, and left out.")
    public Listing<ReleasedItemJson> items(@PathParam("number") String number, @BeanParam Paging paging) {
        return pando.publishing()
                .releases()
                .items(caller.user(), release(number), paging.offset(), paging.limit())
                .map(ReleasedItemJson::of);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Publish items",
            description = "Whole or not at all. It takes the role `sitecore\\Publisher`, but for a dry run.")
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
            @Parameter(description = "With `true`, says what would happen, and publishes nothing.")
                    @QueryParam("dryRun")
                    @DefaultValue("false")
                    String dryRun,
            NewRelease given) {
        User user = caller.user();
        Publisher publisher = pando.publisher();
        boolean rehearsing = Inputs.flag("dryRun", dryRun);
        PublishItems request = given.something(pando.readers().draft(user, Language.ENGLISH));
        if (!rehearsing) {
            publisher.requireRight(user, request);
        }
        Terms terms = given.terms();
        Function<Progress, Object> work = progress -> ReleaseJson.of(
                rehearsing
                        ? publisher
                                .rehearse(
                                        user,
                                        request,
                                        terms.watchedBy(progress),
                                        pando.clock().instant())
                                .publication()
                        : publisher.publish(user, request, terms.watchedBy(progress)));
        return Inputs.flag("wait", wait)
                ? Response.ok(work.apply(Progress.UNWATCHED)).build()
                : JobJson.accepted(pando.jobs().start(user, "Publish", work));
    }

    @POST
    @Path("{number}/restore")
    @Operation(
            summary = "Restore a release",
            description = "Makes a new release equal to this one. For administrators.")
    public ReleaseJson restore(@PathParam("number") String number) {
        return ReleaseJson.of(pando.publisher().restore(caller.user(), release(number)));
    }

    @POST
    @Path("{number}/revert")
    @Operation(
            summary = "Revert a release",
            description =
                    "Makes a new release that undoes only this one. 409 names later changes in the way. For administrators.")
    public ReleaseJson revert(@PathParam("number") String number) {
        return ReleaseJson.of(pando.publisher().revert(caller.user(), release(number)));
    }

    private static int release(String number) {
        return Inputs.number("The release", number, Integer.MAX_VALUE);
    }
}
