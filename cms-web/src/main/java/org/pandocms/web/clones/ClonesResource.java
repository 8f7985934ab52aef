package org.pandocms.web.clones;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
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
import org.jspecify.annotations.Nullable;
import org.pandocms.core.clones.AnswerNotice;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.clones.Notices;
import org.pandocms.core.clones.SetClonePolicy;
import org.pandocms.core.clones.UncloneItem;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Listing;
import org.pandocms.core.journal.Action;
import org.pandocms.web.items.Command;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.items.Placed;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Clones", description = "Clones, mirrors and their notices")
public class ClonesResource extends ItemRoutes {
    public record NewClone(
            @Schema(description = Placed.PARENT) @Nullable String parent,
            @Schema(description = Placed.SIBLING) @Nullable String before,
            @Schema(description = Placed.SIBLING) @Nullable String after,

            @Schema(description = "Another name for the clone.") @Nullable
            String name,

            @Schema(
                    description = "How it follows its source.",
                    allowableValues = {"follow", "ask", "overwrite", "mirror"},
                    defaultValue = "follow")
            @Nullable
            String policy)
            implements Command, Placed {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new CloneItem(
                    target.item(),
                    Placed.destinationOf(this),
                    name,
                    Inputs.choice("policy", requireNonNullElse(policy, "follow"), ClonePolicy.class));
        }
    }

    public record Unclone() implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new UncloneItem(target.item());
        }
    }

    public record Policy(
            @Schema(
                    allowableValues = {"follow", "ask", "overwrite"},
                    requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            String policy)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new SetClonePolicy(
                    target.item(), Inputs.choice("policy", Inputs.required("policy", policy), ClonePolicy.class));
        }
    }

    public record Accept(@Nullable String notice) implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new AnswerNotice(target.item(), notice, true);
        }
    }

    public record Reject(@Nullable String notice) implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new AnswerNotice(target.item(), notice, false);
        }
    }

    public record NoticeJson(
            String itemId,
            String path,

            @Schema(description = "Names it when it is answered.")
            String notice,

            @Schema(allowableValues = {"child", "version", "move", "rename", "field"})
            String kind,

            String message) {}

    public record CloneJson(String id, String path, String policy) {}

    @POST
    @Path("{id}/clone")
    @Operation(
            summary = "Clone a subtree",
            description = "The clones show their sources' values until they get their own. The answer is the clone.")
    @Consumes(MediaType.APPLICATION_JSON)
    public ItemJson makeClone(@PathParam("id") String id, NewClone given) {
        return run(id, given);
    }

    @POST
    @Path("{id}/unclone")
    @Operation(
            summary = "Make a clone an ordinary item",
            description = "With the clones below it that came with it. They keep all that they showed.")
    public ItemJson unclone(@PathParam("id") String id) {
        return run(id, new Unclone());
    }

    @POST
    @Path("{id}/clone-policy")
    @Operation(
            summary = "Set how a clone follows its source",
            description = "With the clones below it that came with it.")
    @Consumes(MediaType.APPLICATION_JSON)
    public ItemJson clonePolicy(@PathParam("id") String id, Policy given) {
        return run(id, given);
    }

    @GET
    @Path("{id}/clones")
    @Operation(summary = "List the clones of an item")
    public Listing<CloneJson> clones(@PathParam("id") String id, @BeanParam Paging paging) {
        return paging.of(draft().require(Inputs.id(id)).clones())
                .map(clone -> new CloneJson(
                        clone.id().toString(),
                        clone.path().toString(),
                        Inputs.word(clone.clonePolicy().orElseThrow())));
    }

    @GET
    @Path("{id}/notices")
    @Operation(summary = "List a clone's notices", description = "The changes of its source that it has not taken.")
    public Listing<NoticeJson> notices(
            @PathParam("id") String id,
            @Parameter(description = "Adds descendants.") @QueryParam("subtree") @DefaultValue("false") String subtree,
            @BeanParam Paging paging) {
        return paging.of(Notices.within(draft().require(Inputs.id(id)), Inputs.flag("subtree", subtree)))
                .map(open -> new NoticeJson(
                        open.item().id().toString(),
                        open.item().path().toString(),
                        open.notice().key(),
                        Inputs.word(open.notice().what()),
                        open.message()));
    }

    @POST
    @Path("{id}/accept")
    @Operation(summary = "Accept a clone's notice")
    public ItemJson accept(
            @PathParam("id") String id,
            @Parameter(description = "Which one. By default all.") @QueryParam("notice") @Nullable String notice) {
        return run(id, new Accept(notice));
    }

    @POST
    @Path("{id}/reject")
    @Operation(summary = "Reject a clone's notice")
    public ItemJson reject(
            @PathParam("id") String id,
            @Parameter(description = "Which one. By default all.") @QueryParam("notice") @Nullable String notice) {
        return run(id, new Reject(notice));
    }
}
