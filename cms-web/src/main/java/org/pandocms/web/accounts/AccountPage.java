package org.pandocms.web.accounts;

import io.swagger.v3.oas.annotations.Parameter;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import org.pandocms.web.rest.Inputs;

/** Which part of a list of accounts is asked for. */
public class AccountPage {
    private static final int MAX_LIMIT = 1_000;

    @Parameter(description = "How many to skip.")
    @QueryParam("offset")
    @DefaultValue("0")
    String offset = "";

    @Parameter(description = "How many to give, at most 1,000.")
    @QueryParam("limit")
    @DefaultValue("100")
    String limit = "";

    int offset() {
        return Inputs.number("offset", offset, Integer.MAX_VALUE);
    }

    int limit() {
        return Inputs.number("limit", limit, MAX_LIMIT);
    }
}
