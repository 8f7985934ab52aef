package org.pandocms.web.access;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.access.Explainer;
import org.pandocms.core.access.Explanation;
import org.pandocms.core.access.SetRules;
import org.pandocms.core.accounts.Subject;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.Rule;
import org.pandocms.core.store.Written;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Rights", description = "Who may do what, and why")
public class RightsResource extends ItemRoutes {
    private static final String WHO = "Takes the right `item:admin`.";
    private static final String ACCOUNT =
            "A user or a role. `Everyone`, `DOMAIN\\Everyone` and `extranet\\Anonymous` count too.";

    /** Whom a rule is set for. */
    public enum Reach {
        ITEM,
        DESCENDANTS,
        BOTH
    }

    public record RuleJson(
            @Schema(description = ACCOUNT, example = "Author", requiredMode = REQUIRED) @Nullable
            String account,

            @Schema(
                    description = "Such as `item:write`, `item:write:da` or `*`.",
                    example = "item:write",
                    requiredMode = REQUIRED)
            @Nullable
            String right,

            @Schema(
                    description = "`allow`, `deny`, `stop` to stop inheriting, or `inherit` to have no rule.",
                    example = "allow",
                    requiredMode = REQUIRED)
            @Nullable
            String effect,

            @Schema(description = "`item`, `descendants` or `both`.", defaultValue = "both") @Nullable
            String reach) {
        static RuleJson of(Rule rule) {
            return new RuleJson(
                    rule.account(),
                    rule.right(),
                    Inputs.word(rule.effect()),
                    Inputs.word(rule.forDescendants() ? Reach.DESCENDANTS : Reach.ITEM));
        }
    }

    public record Rules(
            @Schema(requiredMode = REQUIRED) @Nullable List<@Nullable RuleJson> rules) {}

    public record Verdict(
            boolean allowed,
            String reason,

            @Schema(description = "The item, and then its ancestors that have a say.")
            List<LevelJson> levels) {}

    public record LevelJson(
            String path,
            @Schema(description = "The strongest first.") List<RuleJson> rules,
            boolean decides) {}

    @GET
    @Path("{id}/rights")
    @Operation(summary = "List an item's rules", description = WHO)
    public Rules rules(@PathParam("id") String id) {
        return rulesOf(draft().require(Inputs.id(id)));
    }

    @POST
    @Path("{id}/rights")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Set rules on an item",
            description = WHO + " Its other rules stay. They hold from the next request, with no publish.")
    public Rules set(@PathParam("id") String id, Rules given) {
        // First, so that nobody else learns which accounts there are.
        rules(id);
        var rules = new ArrayList<Rule>();
        for (RuleJson each : Inputs.required("rules", given.rules())) {
            RuleJson rule = Inputs.required("An object in each entry of rules", each);
            Reach reach = Inputs.choice("reach", requireNonNullElse(rule.reach(), "both"), Reach.class);
            Subject subject = pando.accounts().subject(Inputs.required("account", rule.account()));
            for (boolean below : reach == Reach.BOTH ? List.of(false, true) : List.of(reach == Reach.DESCENDANTS)) {
                rules.add(new Rule(
                        subject.role(),
                        subject.name(),
                        below,
                        Inputs.choice("effect", Inputs.required("effect", rule.effect()), Rule.Effect.class),
                        Inputs.required("right", rule.right())));
            }
        }
        Written<ItemId> written = commit(new SetRules(Inputs.id(id).toString(), rules));
        // As it was written, since the caller may just have shut themselves out.
        return rulesOf(
                pando.readers().at(written.snapshot(), User.SYSTEM, language()).require(written.result()));
    }

    @GET
    @Path("{id}/rights/explanation")
    @Operation(
            summary = "Explain one right of a user or a role",
            description = WHO + " A right that can be given by language is asked for `language`.")
    public Verdict explain(
            @PathParam("id") String id,
            @Parameter(description = ACCOUNT, required = true) @QueryParam("account") @Nullable String account,
            @Parameter(description = "Such as `item:write` or `field:read`.")
                    @QueryParam("right")
                    @DefaultValue("item:read")
                    String right) {
        Item item = draft().require(Inputs.id(id));
        item.reader().requireInAll(Right.ADMINISTER, item);
        Right asked = Right.parse(right)
                .orElseThrow(() -> new RequestRefusal.Malformed("right must be one of " + List.of(Right.values())
                                + ", but is " + Refusal.quote(right) + ".")
                        .exception());
        Explanation why = new Explainer(item.reader(), pando.accounts().subject(Inputs.required("account", account)))
                .explain(item, asked, language());
        return new Verdict(
                why.allowed(),
                why.reason(),
                why.levels().stream()
                        .map(level -> new LevelJson(
                                level.path().toString(),
                                level.rules().stream().map(RuleJson::of).toList(),
                                level.decides()))
                        .toList());
    }

    private static Rules rulesOf(Item item) {
        return new Rules(Explainer.rulesOn(item).stream()
                .<@Nullable RuleJson>map(RuleJson::of)
                .toList());
    }
}
