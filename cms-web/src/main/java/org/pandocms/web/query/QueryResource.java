package org.pandocms.web.query;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Listing;
import org.pandocms.core.query.Query;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("query")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Query", description = "Finding items by place and value")
public class QueryResource extends ItemRoutes {
    @GET
    @Operation(summary = "Run a query", description = "In Sitecore's syntax. The items come in tree order.")
    public Listing<ItemJson> select(
            @Parameter(example = "/content//*[@@templatename='Article']", required = true) @QueryParam("q") @Nullable
                    String query,
            @Parameter(description = "The id or path of the item where a relative query starts.")
                    @QueryParam("context")
                    @DefaultValue("/")
                    String context,
            @BeanParam Paging paging) {
        return paging.of(Query.parse(Inputs.required("q", query)).select(reader().require(context)))
                .map(this::json);
    }
}
