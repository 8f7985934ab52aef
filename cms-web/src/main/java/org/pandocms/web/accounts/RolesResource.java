package org.pandocms.web.accounts;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Account;
import org.pandocms.core.accounts.AccountChange;
import org.pandocms.core.accounts.AccountRefusal;
import org.pandocms.core.item.Listing;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("roles")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Accounts")
public class RolesResource {
    public record NewRole(
            @Schema(description = "Without a domain, it is in `sitecore`.", example = "Editor", requiredMode = REQUIRED)
            @Nullable
            String name,

            @Schema(description = "At most 100 roles, whose rights its members get too.", example = "[\"Author\"]")
            @Nullable
            List<@Nullable String> roles) {}

    public record RoleChange(
            @Schema(description = "All that the role is to be directly in.", requiredMode = REQUIRED) @Nullable
            List<@Nullable String> roles) {}

    public record RoleJson(
            @Schema(description = "With its domain.") String name,

            @Schema(description = "The roles that this one is directly in.")
            List<String> roles) {
        static RoleJson of(Account role) {
            return new RoleJson(role.name(), role.roles());
        }
    }

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Operation(summary = "List roles", description = "In order of name. For administrators.")
    public Listing<RoleJson> list(@BeanParam AccountPage page) {
        return pando.identities()
                .people()
                .roles(caller.user(), page.offset(), page.limit())
                .map(RoleJson::of);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create a role", description = "For administrators. 409 if a user or a role has the name.")
    @ApiResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = RoleJson.class)))
    public Response create(NewRole given) {
        Account made = pando.accounts()
                .createRole(caller.user(), Inputs.required("name", given.name()), RoleNames.of(given.roles()));
        return Response.status(Response.Status.CREATED)
                .entity(RoleJson.of(made))
                .build();
    }

    @PATCH
    @Path("{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Change the roles that a role is in",
            description = "For administrators. 409 if it would be in itself.")
    public RoleJson change(
            @Parameter(description = UsersResource.NAME) @PathParam("name") String name, RoleChange given) {
        return RoleJson.of(pando.accounts()
                .change(
                        caller.user(),
                        role(name),
                        AccountChange.ofRoles(RoleNames.of(Inputs.required("roles", given.roles())))));
    }

    @DELETE
    @Path("{name}")
    @Operation(
            summary = "Remove a role",
            description = "For administrators. Its members lose it, and the rules that name it stay.")
    public void remove(@Parameter(description = UsersResource.NAME) @PathParam("name") String name) {
        pando.accounts().remove(caller.user(), role(name));
    }

    private String role(String name) {
        return Optional.of(pando.accounts().account(caller.user(), name))
                .filter(Account::role)
                .orElseThrow(() -> new AccountRefusal.NoSuchAccount(name).exception())
                .name();
    }
}
