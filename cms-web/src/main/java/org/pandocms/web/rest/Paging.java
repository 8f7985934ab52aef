package org.pandocms.web.rest;

import io.swagger.v3.oas.annotations.Parameter;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.pandocms.core.item.Listing;

/** The parameters of a route that gives a list. */
public class Paging {
    private static final int MAX_LIMIT = 1_000;

    @Parameter(description = "How many entries to pass over.")
    @QueryParam("offset")
    @DefaultValue("0")
    String offset = "";

    @Parameter(description = "At most 1,000.")
    @QueryParam("limit")
    @DefaultValue("100")
    String limit = "";

    public int offset() {
        return Inputs.number("offset", offset, Integer.MAX_VALUE);
    }

    public int limit() {
        return Inputs.number("limit", limit, MAX_LIMIT);
    }

    public <T> Listing<T> of(List<T> all) {
        return Listing.page(all, offset(), limit());
    }
}
