package org.pandocms.web.locks;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Locks", description = "Checking items out and in")
public class ItemLockResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    public record LockState(boolean locked, @Nullable LockJson lock) {}

    @GET
    @Path("{id}/lock")
    @Operation(
            summary = "See the lock that covers an item",
            description = "Its own, or that of the page whose content it is.")
    public LockState lock(@PathParam("id") String id) {
        ContentReader draft = draft();
        return pando.locks()
                .on(draft.require(Inputs.id(id)))
                .map(lock -> new LockState(true, LockJson.of(lock, draft)))
                .orElseGet(() -> new LockState(false, null));
    }

    @POST
    @Path("{id}/check-out")
    @Operation(
            summary = "Check an item out",
            description = "Takes the right to write. 409 names whoever else holds it.")
    public LockJson checkOut(@PathParam("id") String id) {
        return LockJson.of(pando.locks().checkOut(caller.user(), Inputs.id(id)), draft());
    }

    @POST
    @Path("{id}/check-in")
    @Operation(summary = "Check an item in", description = "For the holder, and for administrators.")
    public void checkIn(@PathParam("id") String id) {
        pando.locks().checkIn(caller.user(), Inputs.id(id));
    }

    private ContentReader draft() {
        return pando.readers().draft(caller.user(), Language.ENGLISH);
    }
}
