package org.pandocms.web.links;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.pandocms.core.item.Listing;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Links", description = "What refers to what, in the draft")
public class LinksResource extends ItemRoutes {
    @GET
    @Path("{id}/referrers")
    @Operation(summary = "List the links to an item", description = "From every language and version.")
    public Listing<LinkJson> referrers(
            @PathParam("id") String id,
            @Parameter(
                            description =
                                    "Lists the links from outside to it or its descendants: those that deleting it would break.")
                    @QueryParam("subtree")
                    @DefaultValue("false")
                    String subtree,
            @BeanParam Paging paging) {
        return pando.links()
                .referrers(
                        draft().require(Inputs.id(id)),
                        Inputs.flag("subtree", subtree),
                        paging.offset(),
                        paging.limit())
                .map(LinkJson::of);
    }

    @GET
    @Path("{id}/references")
    @Operation(
            summary = "List the links from an item",
            description = "In every language and version, without those in standard values.")
    public Listing<LinkJson> references(@PathParam("id") String id, @BeanParam Paging paging) {
        return pando.links()
                .references(draft().require(Inputs.id(id)), paging.offset(), paging.limit())
                .map(LinkJson::of);
    }
}
