package org.pandocms.web.history;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.history.History;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.Listing;
import org.pandocms.core.store.Written;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("changes")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "History", description = "What was changed, and undoing it")
public class ChangesResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    public record ChangeSetDetails(ChangeSetJson changeSet, int total, List<ItemChangeJson> items) {}

    public record Undone(
            @Schema(description = "The new change set. Undoing that is a redo.")
            ChangeSetJson changeSet,

            @Schema(description = "How many items it changed.")
            int changed) {}

    @GET
    @Path("{number}")
    @Operation(
            summary = "Show a change set",
            description = "Each write names its change set in the header `Pando-Change-Set`.")
    public ChangeSetDetails show(@PathParam("number") String number, @BeanParam Paging paging) {
        History.Details details =
                pando.history().changeSet(caller.user(), numberOf(number), paging.offset(), paging.limit());
        Listing<ItemChangeJson> items = details.items().map(ItemChangeJson::of);
        return new ChangeSetDetails(ChangeSetJson.of(details.changeSet()), items.total(), items.items());
    }

    @POST
    @Path("{number}/undo")
    @Operation(summary = "Undo a change set", description = "409 names the later changes that are in the way.")
    public Undone undo(@PathParam("number") String number) {
        Written<Integer> written = caller.commit(new UndoChangeSet(numberOf(number)));
        return new Undone(
                ChangeSetJson.of(written.snapshot().header().orElseThrow()),
                written.changes().size());
    }

    private static int numberOf(String text) {
        return Inputs.number("The change set", text, Integer.MAX_VALUE);
    }
}
