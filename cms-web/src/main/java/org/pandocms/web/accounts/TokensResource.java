package org.pandocms.web.accounts;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("tokens")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Accounts")
public class TokensResource {
    public record Credentials(
            @Schema(example = "admin", requiredMode = REQUIRED) @Nullable
            String user,

            @Schema(format = "password", requiredMode = REQUIRED) @Nullable
            String password) {}

    public record Token(String token) {}

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @SecurityRequirements
    @Operation(summary = "Get a token", description = "It is valid for 30 days. 429 after too many wrong passwords.")
    public Token create(Credentials given) {
        User user = pando.accounts()
                .signIn(
                        Inputs.required("user", given.user()),
                        Inputs.required("password", given.password()),
                        caller.clientAddress());
        return new Token(pando.tokens().issue(user));
    }
}
