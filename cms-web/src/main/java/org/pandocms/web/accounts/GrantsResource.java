package org.pandocms.web.accounts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.ApiTokens;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.item.Listing;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("users")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Accounts")
public class GrantsResource {
    private static final String WHO = "For that user, and for administrators. It takes the scope `admin`.";

    public record SessionJson(
            String id,
            @Schema(description = "`editor` or `site`.") String place,
            String address,
            String agent,
            Instant started,
            Instant lastSeen) {}

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Path("{name}/sessions")
    @Operation(summary = "List the browsers in which a user is signed in", description = WHO)
    public Listing<SessionJson> sessions(@Parameter(description = UsersResource.NAME) @PathParam("name") String name) {
        List<Sessions.Listed> all = pando.identities().sessions().of(caller.user(), name);
        return new Listing<>(all.size(), all)
                .map(each -> new SessionJson(
                        each.id(),
                        Inputs.word(each.place()),
                        each.address(),
                        each.agent(),
                        each.started(),
                        each.seen()));
    }

    @DELETE
    @Path("{name}/sessions/{session}")
    @Operation(summary = "End a session", description = WHO)
    public void endSession(
            @Parameter(description = UsersResource.NAME) @PathParam("name") String name,
            @Parameter(description = "Its id.") @PathParam("session") String session) {
        pando.identities().sessions().end(caller.user(), name, session);
    }

    @GET
    @Path("{name}/tokens")
    @Operation(summary = "List a user's tokens", description = WHO)
    public Listing<ApiTokens.Listed> tokens(
            @Parameter(description = UsersResource.NAME) @PathParam("name") String name) {
        List<ApiTokens.Listed> all = pando.identities().tokens().of(caller.user(), name);
        return new Listing<>(all.size(), all);
    }

    @DELETE
    @Path("{name}/tokens/{token}")
    @Operation(summary = "Revoke a token", description = WHO)
    public void revoke(
            @Parameter(description = UsersResource.NAME) @PathParam("name") String name,
            @Parameter(description = "Its id, and not the token itself.") @PathParam("token") String token) {
        pando.identities().tokens().revoke(caller.user(), name, token);
    }
}
