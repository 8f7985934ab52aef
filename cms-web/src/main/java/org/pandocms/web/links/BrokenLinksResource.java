package org.pandocms.web.links;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Paging;

@Path("reports/broken-links")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Links", description = "What refers to what, in the draft")
public class BrokenLinksResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    public record BrokenLinks(int total, List<LinkJson> rows) {}

    @GET
    @Operation(summary = "List the links that lead nowhere", description = "In the latest version of each language.")
    public BrokenLinks list(@BeanParam Paging paging) {
        Listing<LinkJson> rows = pando.links()
                .broken(pando.readers().draft(caller.user(), Language.ENGLISH), paging.offset(), paging.limit())
                .map(LinkJson::of);
        return new BrokenLinks(rows.total(), rows.items());
    }
}
