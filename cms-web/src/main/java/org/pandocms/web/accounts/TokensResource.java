package org.pandocms.web.accounts;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;
import static java.util.Objects.requireNonNullElse;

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
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.ApiTokens;
import org.pandocms.core.identity.TokenScope;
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
            String password,

            @Schema(description = "From the authenticator app, for a user with two-step sign-in.", example = "")
            @Nullable
            String code,

            @Schema(description = "What the token is for.", example = "") @Nullable
            String name,

            @Schema(
                    description =
                            "Some of `read`, `write`, `publish` and `admin`. The last, which is the default, has all that the user may do.",
                    example = "[\"admin\"]")
            @Nullable
            List<@Nullable String> scopes,

            @Schema(description = "How long it lasts, from 1 to 366.", defaultValue = "30") @Nullable
            Integer days) {}

    public record Token(
            String token,

            @Schema(description = "What it is listed and revoked by.")
            String id,

            Instant expires) {}

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @SecurityRequirements
    @Operation(summary = "Get a token", description = "429 after too many wrong passwords.")
    public Token create(Credentials given) {
        Set<TokenScope> scopes = given.scopes() == null
                ? Set.of(TokenScope.ADMIN)
                : Inputs.strings("scopes", given.scopes()).stream()
                        .map(word -> Inputs.choice("A scope", word, TokenScope.class))
                        .collect(Collectors.toSet());
        User user = pando.identities()
                .signIn()
                .atOnce(
                        Inputs.required("user", given.user()),
                        Inputs.required("password", given.password()),
                        requireNonNullElse(given.code(), ""),
                        caller.clientAddress());
        ApiTokens.Issued issued = pando.identities()
                .tokens()
                .issue(
                        user,
                        requireNonNullElse(given.name(), ""),
                        scopes,
                        requireNonNullElse(given.days(), ApiTokens.USUAL_DAYS));
        return new Token(issued.token(), issued.details().id(), issued.details().expires());
    }
}
