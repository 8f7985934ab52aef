package org.pandocms.web.locks;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Paging;

@Path("locks")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Locks", description = "Checking items out and in")
public class LocksResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    public record ReleasedLocks(int released) {}

    @GET
    @Operation(summary = "List the caller's locks", description = "The latest first.")
    public Listing<LockJson> list(@BeanParam Paging paging) {
        ContentReader draft = pando.readers().draft(caller.user(), Language.ENGLISH);
        return paging.of(pando.locks().heldBy(caller.user())).map(lock -> LockJson.of(lock, draft));
    }

    @DELETE
    @Operation(summary = "Release all of the caller's locks")
    public ReleasedLocks releaseAll() {
        return new ReleasedLocks(pando.locks().releaseAll(caller.user()));
    }
}
