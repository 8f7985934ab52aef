package org.pandocms.core.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pandocms.core.accounts.Subject;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.Rule;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.workflow.Workflow;
import org.pandocms.core.workflow.Workflows;

/**
 * Lets a role edit one site. It replaces the role's rules on that site, on its pictures and on the commands of workflows, and so
 * can be run again with other choices.
 *
 * @param languages empty for all
 */
public record SetUpTeam(Subject team, String site, Set<Language> languages, Set<Duty> duties)
        implements Action<ItemId> {
    /** What the team does besides editing. */
    public enum Duty {
        /** Runs the commands that lead from a workflow's first state to one that is not final. */
        SUBMIT,
        /** Runs all other commands. */
        APPROVE,
        PUBLISH
    }

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Access.requireAdministrator(changes.author(), "set up a team");
        ContentReader reader = ContentReader.within(changes);
        Site found = siteAt(reader, site);
        if (!team.role() || !team.user().isAuthor()) {
            throw new AccessRefusal("A team is a role of the domain " + User.AUTHORS_DOMAIN + ", and " + team.name()
                            + " is not.")
                    .exception();
        }
        languages.forEach(reader.definitions().languages()::require);
        Item top = reader.require(Sites.of(reader).topOf(found, reader));
        grant(changes, top.id(), languages);
        grant(changes, picturesOf(changes, found, top), languages);
        Workflows.all(reader)
                .forEach(workflow -> workflow.states()
                        .forEach(state -> state.commands().stream()
                                .filter(command -> !command.hidden())
                                .forEach(command -> SetRules.edit(
                                        changes,
                                        command.id(),
                                        rules -> rules.with(commandRule(dutyOf(workflow, state, command)))))));
        return top.id();
    }

    static Site siteAt(ContentReader reader, String site) {
        return reader.find(site)
                .flatMap(item -> Sites.of(reader).byId(item.id()))
                .orElseThrow(() -> new AccessRefusal(Refusal.quote(site) + " is not a site.").exception());
    }

    private Rule commandRule(Duty duty) {
        return new Rule(
                true,
                team.name(),
                false,
                duties.contains(duty) ? Rule.Effect.ALLOW : Rule.Effect.INHERIT,
                Right.RUN_COMMAND.toString());
    }

    static Duty dutyOf(Workflow workflow, Workflow.State state, Workflow.Command command) {
        boolean submits = state.id().equals(workflow.initial())
                && workflow.state(command.next())
                        .filter(Workflow.State::isFinal)
                        .isEmpty();
        return submits ? Duty.SUBMIT : Duty.APPROVE;
    }

    /** The folder of the media library that is named like the site. It is made if there is none, or the team could upload nothing. */
    private static ItemId picturesOf(ChangeSet changes, Site site, Item top) {
        return Stream.of(site.name(), top.name())
                .flatMap(name -> changes.tree().childrenNamed(SystemIds.MEDIA_LIBRARY, name).stream())
                .map(StoredItem::id)
                .findFirst()
                .orElseGet(() -> new CreateItem(
                                SystemIds.MEDIA_LIBRARY.toString(),
                                site.name(),
                                changes.tree()
                                        .require(SystemIds.MEDIA_LIBRARY)
                                        .template()
                                        .toString(),
                                Language.ENGLISH,
                                Map.of())
                        .applyTo(changes));
    }

    private void grant(ChangeSet changes, ItemId top, Set<Language> in) {
        var rules = new ArrayList<Rule>();
        for (Right right : Right.values()) {
            if (right == Right.READ
                    || (right.takesLanguage() && (right != Right.PUBLISH || duties.contains(Duty.PUBLISH)))) {
                List<String> codes = in.isEmpty()
                        ? List.of(right.toString())
                        : in.stream().sorted().map(right::codeIn).distinct().toList();
                // The top itself is the site's, and not the team's to rename or delete.
                if (right != Right.RENAME && right != Right.DELETE) {
                    codes.forEach(code -> rules.add(rule(false, code)));
                }
                codes.forEach(code -> rules.add(rule(true, code)));
            }
        }
        SetRules.edit(
                changes,
                top,
                present -> SetRules.with(
                        present.without(rule -> rule.role() && rule.account().equalsIgnoreCase(team.name())), rules));
    }

    private Rule rule(boolean forDescendants, String right) {
        return new Rule(true, team.name(), forDescendants, Rule.Effect.ALLOW, right);
    }

    @Override
    public String event() {
        return "item:save";
    }
}
