package org.pandocms.web.accounts;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Account;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Listing;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("users")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Accounts", description = "Tokens, users and roles")
public class UsersResource {
    public record NewUser(
            @Schema(description = "Without a domain, it is in `sitecore`.", example = "ann", requiredMode = REQUIRED)
            @Nullable
            String name,

            @Schema(description = "1 to 1,000 characters.", format = "password", requiredMode = REQUIRED) @Nullable
            String password,

            @Schema(description = "At most 100 roles, which must exist.", example = "[\"Author\"]") @Nullable
            List<@Nullable String> roles,

            @Schema(example = "ann@example.org") @Nullable String email,

            @Schema(description = "An administrator has every right.", defaultValue = "false")
            boolean administrator) {}

    public record UserJson(
            @Schema(description = "With its domain.") String name,

            @Schema(description = "The roles that the user is directly in.")
            List<String> roles,

            @Schema(description = "Empty if unknown.") String email,
            boolean administrator) {
        static UserJson of(Account user) {
            return new UserJson(user.name(), user.roles(), user.email(), user.administrator());
        }
    }

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Operation(summary = "List users", description = "In order of name. For administrators.")
    public Listing<UserJson> list(@BeanParam AccountPage page) {
        Listing<Account> users = pando.accounts().users(caller.user(), page.offset(), page.limit());
        return new Listing<>(
                users.total(), users.items().stream().map(UserJson::of).toList());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create a user", description = "For administrators. 409 if a user or a role has the name.")
    @ApiResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = UserJson.class)))
    public Response create(NewUser given) {
        var user = new User(
                Inputs.required("name", given.name()),
                RoleNames.of(given.roles()),
                given.administrator(),
                requireNonNullElse(given.email(), ""));
        Account made = pando.accounts().createUser(caller.user(), user, Inputs.required("password", given.password()));
        return Response.status(Response.Status.CREATED)
                .entity(UserJson.of(made))
                .build();
    }
}
