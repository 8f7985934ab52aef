package org.pandocms.web.history;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Listing;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "History", description = "What was changed, and undoing it")
public class ItemHistoryResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    public record HistoryEntry(ChangeSetJson changeSet, ItemChangeJson change) {}

    @GET
    @Path("{id}/history")
    @Operation(
            summary = "List the changes of an item",
            description = "The latest first. A deleted item has its history too.")
    public Listing<HistoryEntry> history(@PathParam("id") String id, @BeanParam Paging paging) {
        return pando.history()
                .of(caller.user(), Inputs.id(id), paging.offset(), paging.limit())
                .map(entry ->
                        new HistoryEntry(ChangeSetJson.of(entry.changeSet()), ItemChangeJson.of(entry.difference())));
    }
}
