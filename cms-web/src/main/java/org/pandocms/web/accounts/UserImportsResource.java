package org.pandocms.web.accounts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.ImportUsers;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("user-imports")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Accounts")
public class UserImportsResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @POST
    @Consumes("text/csv")
    @Operation(
            summary = "Create users from a CSV file",
            description = "For administrators. All or none are made, and accounts that exist stay as they are.")
    public ImportUsers.Report run(
            @Parameter(description = "With `true`, says what would happen, and makes nothing.")
                    @QueryParam("dryRun")
                    @DefaultValue("false")
                    String dryRun,
            InputStream csv)
            throws IOException {
        return pando.identities().userImport().run(caller.user(), csv, Inputs.flag("dryRun", dryRun));
    }
}
