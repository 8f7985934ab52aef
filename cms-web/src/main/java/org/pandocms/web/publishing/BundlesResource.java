package org.pandocms.web.publishing;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.scheduling.Bundle;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("bundles")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Bundles", description = "Changes that go live together, now or at a time")
public class BundlesResource {
    private static final String TIME = "With its offset, as in `2030-03-31T08:00:00+02:00`.";

    public record NewBundle(
            @Schema(description = "Needed unless it has a time.") @Nullable
            String name,

            @Schema(description = TIME) @Nullable String at,

            @Schema(description = "As for `POST /releases`.") @Nullable
            NewRelease release) {}

    public record BundleChange(
            @Schema(description = "Ids or paths.") @Nullable List<@Nullable String> add,
            @Schema(description = "Ids.") @Nullable List<@Nullable String> remove) {}

    public record BundleTime(
            @Schema(description = TIME + " Without one, the schedule is cancelled.") @Nullable
            String at) {}

    public record BundleJson(
            long id,
            String name,
            String note,
            String author,

            @Schema(allowableValues = {"open", "scheduled", "published", "failed"})
            String state,

            @Nullable String at,
            List<String> items,
            List<String> unpublish,

            @Schema(description = "What it became. 0 until then, or if nothing differed.")
            long release,

            @Schema(description = "Why it failed, or what was held back.")
            String outcome) {
        static BundleJson of(Bundle bundle) {
            return new BundleJson(
                    bundle.id(),
                    bundle.name(),
                    bundle.note(),
                    bundle.author(),
                    Inputs.word(bundle.state()),
                    Objects.toString(bundle.time(), null),
                    bundle.request().items(),
                    bundle.request().unpublish(),
                    bundle.release(),
                    bundle.outcome());
        }
    }

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Operation(summary = "List the bundles that are not published", description = "The next due comes first.")
    public Listing<BundleJson> list(@BeanParam Paging paging) {
        return paging.of(pando.publishing().bundles().waiting(caller.user())).map(BundleJson::of);
    }

    @GET
    @Path("{number}")
    @Operation(summary = "Read a bundle")
    public BundleJson read(@PathParam("number") String number) {
        return BundleJson.of(pando.publishing().bundles().find(caller.user(), id(number)));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Make a bundle, or schedule a publish",
            description = "With a time, it holds its items as they are now.")
    public BundleJson create(NewBundle given) {
        User user = caller.user();
        ContentReader draft = pando.readers().draft(user, Language.ENGLISH);
        NewRelease release = Inputs.required("release", given.release());
        return BundleJson.of(
                given.at() == null
                        ? pando.publishing()
                                .bundles()
                                .create(
                                        user,
                                        Inputs.required("name", given.name()),
                                        release.terms().note(),
                                        release.request(draft))
                        : pando.publishing()
                                .bundles()
                                .schedule(
                                        user,
                                        requireNonNullElse(given.name(), ""),
                                        release.something(draft),
                                        release.terms(),
                                        Inputs.time("at", given.at())));
    }

    @PATCH
    @Path("{number}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add items to an open bundle, or take some out")
    public BundleJson change(@PathParam("number") String number, BundleChange given) {
        return BundleJson.of(pando.publishing()
                .bundles()
                .change(
                        caller.user(),
                        id(number),
                        NewRelease.references("add", given.add()),
                        Inputs.ids("remove", given.remove())));
    }

    @POST
    @Path("{number}/schedule")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Schedule a bundle, move its time, or cancel that",
            description = "A cancelled bundle is open again, or gone if it has no name.")
    public BundleJson schedule(@PathParam("number") String number, BundleTime given) {
        return BundleJson.of(
                given.at() == null
                        ? pando.publishing().bundles().cancel(caller.user(), id(number))
                        : pando.publishing()
                                .bundles()
                                .schedule(caller.user(), id(number), Inputs.time("at", given.at())));
    }

    @POST
    @Path("{number}/publish")
    @Operation(summary = "Publish a bundle now")
    public ReleaseJson publish(@PathParam("number") String number) {
        return ReleaseJson.of(pando.publishing().bundles().publish(caller.user(), id(number), Progress.UNWATCHED));
    }

    @DELETE
    @Path("{number}")
    @Operation(summary = "Delete a bundle", description = "Its items stay as they are.")
    public BundleJson delete(@PathParam("number") String number) {
        return BundleJson.of(pando.publishing().bundles().delete(caller.user(), id(number)));
    }

    private static long id(String number) {
        return Inputs.bigNumber("The bundle", number);
    }
}
