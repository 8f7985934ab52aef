package org.pandocms.web.publishing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Listing;
import org.pandocms.core.preview.PreviewHost;
import org.pandocms.core.preview.ReviewLinks;
import org.pandocms.core.publishing.DueDate;
import org.pandocms.core.reading.Item;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Releases", description = "Publishing, and undoing it")
public class StatusResource extends ItemRoutes {
    public record StatusJson(
            @Schema(
                    description = "Of the item itself, without its parts.",
                    allowableValues = {"not-live", "taken-off", "changed", "scheduled", "live"})
            String status,

            @Schema(description = "When something of it next goes live by itself.") @Nullable
            String goesLive,

            @Schema(description = "When something of it next comes off by itself.") @Nullable
            String comesOff) {}

    public record NewReviewLink(
            @Schema(description = "From 1 to 30.", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            Integer days) {}

    public record ReviewLinkJson(
            long id,
            String language,
            String author,
            String expires,

            @Schema(description = "Given only when the link is made.") @Nullable
            String url) {
        static ReviewLinkJson of(ReviewLinks.Grant grant, @Nullable String url) {
            return new ReviewLinkJson(
                    grant.id(),
                    grant.language().code(),
                    grant.author(),
                    grant.expires().toString(),
                    url);
        }
    }

    @GET
    @Path("{id}/status")
    @Operation(summary = "Read how an item stands to the live site")
    public StatusJson status(@PathParam("id") String id) {
        Item item = draft().require(Inputs.id(id));
        Map<Boolean, String> next = pando.publishing().timetable().of(item).stream()
                .collect(Collectors.toMap(DueDate::arrives, date -> date.time().toString(), (first, later) -> first));
        return new StatusJson(
                Inputs.word(pando.publishing().timetable().status(item)), next.get(true), next.get(false));
    }

    @GET
    @Path("{id}/review-links")
    @Operation(summary = "List a page's review links")
    public Listing<ReviewLinkJson> links(@PathParam("id") String id, @BeanParam Paging paging) {
        return paging.of(pando.publishing().reviewLinks().of(draft().require(Inputs.id(id))))
                .map(grant -> ReviewLinkJson.of(grant, null));
    }

    @POST
    @Path("{id}/review-links")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Make a review link",
            description = "It shows the live site with this page's draft, to anyone who has it.")
    public ReviewLinkJson issue(@PathParam("id") String id, NewReviewLink given) {
        ReviewLinks.Issued issued = pando.publishing()
                .reviewLinks()
                .issue(draft().require(Inputs.id(id)), Inputs.required("days", given.days()));
        return ReviewLinkJson.of(
                issued.grant(),
                PreviewHost.seenFrom(caller.address(), pando.settings()).orElse(caller.address()) + issued.path());
    }

    @DELETE
    @Path("{id}/review-links/{number}")
    @Operation(summary = "Withdraw a review link", description = "Gives those that are left.")
    public Listing<ReviewLinkJson> withdraw(
            @PathParam("id") String id, @PathParam("number") String number, @BeanParam Paging paging) {
        pando.publishing().reviewLinks().withdraw(draft().require(Inputs.id(id)), Inputs.bigNumber("The link", number));
        return links(id, paging);
    }
}
