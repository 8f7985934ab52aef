package org.pandocms.web.branches;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.branches.Addition;
import org.pandocms.core.branches.LinkInstance;
import org.pandocms.core.branches.SyncBranch;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Listing;
import org.pandocms.core.journal.Action;
import org.pandocms.web.items.Command;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Branch templates", description = "Keeping linked instances up to date")
public class BranchesResource extends ItemRoutes {
    public record BranchLink(
            @Schema(description = "False ends the link.", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            Boolean linked)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new LinkInstance(target.item(), Inputs.required("linked", linked));
        }
    }

    public record Sync(@Nullable String preview) implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new SyncBranch(target.item(), preview).givingBranch();
        }
    }

    public record Additions(
            @Schema(description = "Give this to the sync, to have it do nothing else.")
            String preview,

            int total,
            List<AdditionJson> items) {}

    public record AdditionJson(
            String instanceId,

            @Schema(description = "The item that gets the child or the component.")
            String path,

            @Schema(allowableValues = {"item", "component"}) String kind,
            String name,

            @Schema(description = "Why it is left out for now, or null.") @Nullable
            String obstacle) {}

    @POST
    @Path("{id}/branch-link")
    @Operation(summary = "Link an instance to its branch template", description = "Or end the link.")
    @Consumes(MediaType.APPLICATION_JSON)
    public ItemJson branchLink(@PathParam("id") String id, BranchLink given) {
        return run(id, given);
    }

    @GET
    @Path("{id}/sync")
    @Operation(summary = "Preview the sync of a branch template", description = "What its linked instances would get.")
    public Additions preview(@PathParam("id") String id, @BeanParam Paging paging) {
        var sync = new SyncBranch(draft().require(Inputs.id(id)).id().toString(), null);
        return additions(pando.journal().rehearse(caller.user(), sync).result(), paging.offset(), paging.limit());
    }

    @POST
    @Path("{id}/sync")
    @Operation(
            summary = "Sync a branch template",
            description = "Its linked instances get the items and components that were added to it.")
    public Additions sync(
            @PathParam("id") String id,
            @Parameter(description = "From the preview. 409 if the sync would now do something else.")
                    @QueryParam("preview")
                    @Nullable
                    String preview,
            @BeanParam Paging paging) {
        int offset = paging.offset();
        int limit = paging.limit();
        return additions(
                commit(new SyncBranch(Inputs.id(id).toString(), preview)).result(), offset, limit);
    }

    private static Additions additions(List<Addition> all, int offset, int limit) {
        return new Additions(
                Addition.fingerprint(all),
                all.size(),
                Listing.page(all, offset, limit)
                        .map(each -> new AdditionJson(
                                each.instance().toString(),
                                each.path().toString(),
                                Inputs.word(each.what()),
                                each.name(),
                                each.obstacle()))
                        .items());
    }
}
