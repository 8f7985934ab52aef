package org.pandocms.web.recycling;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.recycling.DeleteSiblings;
import org.pandocms.core.recycling.DeleteWithClones;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.items.Command;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Recycle bin", description = "Deleting and restoring")
public class DeletionResource extends ItemRoutes {
    private static final String LINKS =
            "What becomes of the links that lead to the deleted items: `leave`, `remove` or `repoint`.";
    private static final String TO = "With `repoint`, the id or path of the item that they lead to instead.";

    private enum Links {
        LEAVE,
        REMOVE,
        REPOINT
    }

    public record Delete(
            @Nullable String links,
            @Nullable String to,
            @Nullable Boolean clones) implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return DeleteWithClones.when(Boolean.TRUE.equals(clones), target.item(), onLinks(links, to));
        }
    }

    public record DeleteOthers(
            @Nullable String links, @Nullable String to) implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new DeleteSiblings(target.item(), onLinks(links, to));
        }
    }

    public record Restore(@Nullable String parent, @Nullable String name) implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new RestoreItem(target.item(), parent, name);
        }
    }

    @DELETE
    @Path("{id}")
    @Operation(
            summary = "Delete an item",
            description = "It goes to the recycle bin with its descendants. The answer is the item as it was.")
    public ItemJson delete(
            @PathParam("id") String id,
            @Parameter(description = LINKS) @QueryParam("links") @DefaultValue("leave") String links,
            @Parameter(description = TO) @QueryParam("to") @Nullable String to,
            @Parameter(description = "Whether its clones are deleted too. Otherwise they stay, as ordinary items.")
                    @QueryParam("clones")
                    @DefaultValue("false")
                    String clones) {
        return run(id, new Delete(links, to, Inputs.flag("clones", clones)));
    }

    @POST
    @Path("{id}/delete-siblings")
    @Operation(summary = "Delete all but this item", description = "Its siblings go to the recycle bin.")
    public ItemJson deleteSiblings(
            @PathParam("id") String id,
            @Parameter(description = LINKS) @QueryParam("links") @DefaultValue("leave") String links,
            @Parameter(description = TO) @QueryParam("to") @Nullable String to) {
        return run(id, new DeleteOthers(links, to));
    }

    @POST
    @Path("{id}/restore")
    @Operation(summary = "Restore an item", description = "With the descendants that were deleted along with it.")
    public ItemJson restore(
            @PathParam("id") String id,
            @Parameter(description = "The id or path of another parent.") @QueryParam("parent") @Nullable String parent,
            @Parameter(description = "Another name.") @QueryParam("name") @Nullable String name) {
        return run(id, new Restore(parent, name));
    }

    private static OnLinks onLinks(@Nullable String links, @Nullable String to) {
        Links choice = Inputs.choice("links", requireNonNullElse(links, "leave"), Links.class);
        if (to != null && choice != Links.REPOINT) {
            throw new RequestRefusal.Malformed("to goes only with links=repoint.").exception();
        }
        return switch (choice) {
            case LEAVE -> OnLinks.LEAVE;
            case REMOVE -> OnLinks.REMOVE;
            case REPOINT -> OnLinks.repoint(Inputs.required("to", to));
        };
    }
}
