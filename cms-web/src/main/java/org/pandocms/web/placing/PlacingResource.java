package org.pandocms.web.placing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.copying.CopyItem;
import org.pandocms.core.copying.DuplicateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.placing.SortChildren;
import org.pandocms.core.placing.UnparentItem;
import org.pandocms.core.reading.SiblingOrder;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.items.Command;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.items.Placed;
import org.pandocms.web.rest.Inputs;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Tree", description = "Moving, renaming, ordering and copying")
public class PlacingResource extends ItemRoutes {
    public record Move(
            @Schema(description = Placed.PARENT) @Nullable String parent,
            @Schema(description = Placed.SIBLING) @Nullable String before,
            @Schema(description = Placed.SIBLING) @Nullable String after,
            @Schema(description = "A new name.") @Nullable String name)
            implements Command, Placed {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new MoveItem(target.item(), Placed.destinationOf(this), name);
        }
    }

    public record Rename(
            @Schema(description = "Unique among its siblings.", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String name)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new RenameItem(target.item(), Inputs.required("name", name));
        }
    }

    public record Sort(
            @Schema(
                    description = "What to sort by from now on. It forgets any order made by hand.",
                    allowableValues = {"default", "logical", "display-name", "reverse", "created", "updated"})
            @Nullable
            String by,

            @Schema(description = "The names, ids or paths of the children that come first.") @Nullable
            List<@Nullable String> order)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            if (by == null && order == null) {
                throw new RequestRefusal.Malformed("by or order is required.").exception();
            }
            return new SortChildren(
                    target.item(),
                    by == null ? null : Inputs.choice("by", by, SiblingOrder.class),
                    Inputs.strings("order", order));
        }
    }

    public record Unparent() implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new UnparentItem(target.item());
        }
    }

    public record Copy(
            @Schema(description = Placed.PARENT) @Nullable String parent,
            @Schema(description = Placed.SIBLING) @Nullable String before,
            @Schema(description = Placed.SIBLING) @Nullable String after,

            @Schema(description = "Another name for the copy.") @Nullable
            String name)
            implements Command, Placed {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new CopyItem(target.item(), Placed.destinationOf(this), name);
        }
    }

    public record Duplicate(@Nullable String name) implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new DuplicateItem(target.item(), name);
        }
    }

    @POST
    @Path("{id}/move")
    @Operation(
            summary = "Move an item",
            description = "With its descendants. `before` or `after` also moves it among its siblings.")
    @Consumes(MediaType.APPLICATION_JSON)
    public ItemJson move(@PathParam("id") String id, Move given) {
        return run(id, given);
    }

    @POST
    @Path("{id}/rename")
    @Operation(summary = "Rename an item", description = "In all languages.")
    @Consumes(MediaType.APPLICATION_JSON)
    public ItemJson rename(@PathParam("id") String id, Rename given) {
        return run(id, given);
    }

    @POST
    @Path("{id}/sort")
    @Operation(summary = "Order an item's children", description = "By a rule, by hand, or both.")
    @Consumes(MediaType.APPLICATION_JSON)
    public ItemJson sort(@PathParam("id") String id, Sort given) {
        return run(id, given);
    }

    @POST
    @Path("{id}/unparent")
    @Operation(summary = "Move an item's children up", description = "They then stand beside it.")
    public ItemJson unparent(@PathParam("id") String id) {
        return run(id, new Unparent());
    }

    @POST
    @Path("{id}/copy")
    @Operation(summary = "Copy a subtree", description = "Links within it lead to the copies. The answer is the copy.")
    @Consumes(MediaType.APPLICATION_JSON)
    public ItemJson copy(@PathParam("id") String id, Copy given) {
        return run(id, given);
    }

    @POST
    @Path("{id}/duplicate")
    @Operation(summary = "Copy a subtree to where it stands", description = "The answer is the copy.")
    public ItemJson duplicate(
            @PathParam("id") String id,
            @Parameter(description = "By default the original's, with a number.") @QueryParam("name") @Nullable
                    String name) {
        return run(id, new Duplicate(name));
    }
}
