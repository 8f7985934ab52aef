package org.pandocms.web.accounts;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;
import static java.util.Objects.requireNonNullElse;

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
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Account;
import org.pandocms.core.accounts.AccountChange;
import org.pandocms.core.accounts.AccountRefusal;
import org.pandocms.core.accounts.PasswordLinks;
import org.pandocms.core.accounts.People;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Listing;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("users")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Accounts", description = "Tokens, users and roles")
public class UsersResource {
    static final String NAME = "Without a domain, it is in `sitecore`.";

    public record NewUser(
            @Schema(description = NAME, example = "ann", requiredMode = REQUIRED) @Nullable
            String name,

            @Schema(description = "1 to 1,000 characters. Without one, invite the user.", format = "password") @Nullable
            String password,

            @Schema(description = "At most 100 roles, which must exist.", example = "[\"Author\"]") @Nullable
            List<@Nullable String> roles,

            @Schema(example = "ann@example.org") @Nullable String email,

            @Schema(description = "An administrator has every right.", defaultValue = "false")
            boolean administrator,

            @Schema(example = "Ann Berg") @Nullable String fullName,

            @Schema(description = "The language that the editor opens pages in.", example = "da") @Nullable
            String language,

            @Schema(description = "Overrides the browser's.", example = "Europe/Copenhagen") @Nullable
            String timeZone) {}

    /** What is left out stays as it is. */
    public record UserChange(
            @Schema(description = "Ends the user's sessions and tokens.", format = "password") @Nullable
            String password,

            @Schema(description = "All that the user is to be directly in.") @Nullable
            List<@Nullable String> roles,

            @Nullable String email,
            @Nullable Boolean administrator,

            @Schema(description = "Disabling ends the user's sessions and tokens.") @Nullable
            Boolean disabled,

            @Schema(description = "`false` turns two-step sign-in off. Only the user can turn it on.") @Nullable
            Boolean twoStep,

            @Nullable String fullName,
            @Nullable String language,
            @Nullable String timeZone) {}

    public record UserJson(
            @Schema(description = "With its domain.") String name,

            @Schema(description = "The roles that the user is directly in.")
            List<String> roles,

            @Schema(description = "Empty if unknown, as are the next three.")
            String email,

            String fullName,
            String language,
            String timeZone,
            boolean administrator,
            boolean disabled,

            @Schema(description = "`password`, `single-sign-on`, or `none` until they have chosen a password.")
            String signIn,

            boolean twoStep) {
        static UserJson of(Account user) {
            Profile profile = user.profile();
            return new UserJson(
                    user.name(),
                    user.roles(),
                    user.email(),
                    profile.fullName(),
                    profile.language(),
                    profile.timeZone(),
                    user.administrator(),
                    user.disabled(),
                    Inputs.word(user.entry()),
                    user.twoStep());
        }
    }

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Operation(summary = "List users", description = "In order of name. For administrators.")
    public Listing<UserJson> list(
            @Parameter(description = "Part of a name or an e-mail address.") @QueryParam("q") @DefaultValue("")
                    String text,
            @Parameter(description = "Only those of this domain.") @QueryParam("domain") @DefaultValue("")
                    String domain,
            @Parameter(description = "Only those who are directly in this role.") @QueryParam("role") @DefaultValue("")
                    String role,
            @BeanParam AccountPage page) {
        return pando.identities()
                .people()
                .users(caller.user(), new People.Filter(text, domain, role), page.offset(), page.limit())
                .map(UserJson::of);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create a user", description = "For administrators. 409 if a user or a role has the name.")
    @ApiResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = UserJson.class)))
    public Response create(NewUser given) {
        var user = new User(Inputs.required("name", given.name()), RoleNames.of(given.roles()), given.administrator());
        Account made = pando.accounts()
                .createUser(
                        caller.user(),
                        user,
                        over(Profile.NONE, given.fullName(), given.email(), given.language(), given.timeZone()),
                        given.password());
        return Response.status(Response.Status.CREATED)
                .entity(UserJson.of(made))
                .build();
    }

    @GET
    @Path("{name}")
    @Operation(summary = "Read a user", description = "For that user, and for administrators.")
    public UserJson read(@Parameter(description = NAME) @PathParam("name") String name) {
        return UserJson.of(user(name));
    }

    @PATCH
    @Path("{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change a user", description = "For administrators. 409 if it would leave none.")
    public UserJson change(@Parameter(description = NAME) @PathParam("name") String name, UserChange given) {
        Profile present = user(name).profile();
        Profile profile = over(present, given.fullName(), given.email(), given.language(), given.timeZone());
        if (Boolean.TRUE.equals(given.twoStep())) {
            throw new RequestRefusal.Malformed("twoStep can only be false. Users turn it on in the editor.")
                    .exception();
        }
        return UserJson.of(pando.accounts()
                .change(
                        caller.user(),
                        name,
                        new AccountChange(
                                given.roles() == null ? null : RoleNames.of(given.roles()),
                                given.administrator(),
                                given.disabled(),
                                profile.equals(present) ? null : profile,
                                given.password(),
                                given.twoStep() != null)));
    }

    @DELETE
    @Path("{name}")
    @Operation(summary = "Remove a user", description = "For administrators. 409 for the last of them.")
    public void remove(@Parameter(description = NAME) @PathParam("name") String name) {
        pando.accounts().remove(caller.user(), user(name).name());
    }

    @POST
    @Path("{name}/invite")
    @Operation(
            summary = "Invite a user to choose a password",
            description = "For administrators. The link is mailed if it can be, and works once within 7 days.")
    public PasswordLinks.Invitation invite(@Parameter(description = NAME) @PathParam("name") String name) {
        return pando.identities()
                .passwordLinks()
                .invite(caller.user(), name, pando.identities().doors().forInvited(name, caller.address()));
    }

    private Account user(String name) {
        return Optional.of(pando.accounts().account(caller.user(), name))
                .filter(account -> !account.role())
                .orElseThrow(() -> new AccountRefusal.NoSuchAccount(name).exception());
    }

    private static Profile over(
            Profile present,
            @Nullable String fullName,
            @Nullable String email,
            @Nullable String language,
            @Nullable String timeZone) {
        return new Profile(
                requireNonNullElse(fullName, present.fullName()),
                requireNonNullElse(email, present.email()),
                requireNonNullElse(language, present.language()),
                requireNonNullElse(timeZone, present.timeZone()));
    }
}
