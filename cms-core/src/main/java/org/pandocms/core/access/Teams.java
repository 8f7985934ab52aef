package org.pandocms.core.access;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.accounts.Subject;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Journal;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.sites.Site;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.store.Written;
import org.pandocms.core.workflow.Workflows;

/** Sets up a team in one go: its role, and that role's rights. */
public record Teams(Accounts accounts, Journal journal, Readers readers, Store store) {
    /** The role is made if there is none. Nothing is made if the rest would be refused. */
    public Written<ItemId> setUp(
            User by, String name, String site, Set<Language> languages, Set<SetUpTeam.Duty> duties) {
        Access.requireAdministrator(by, "set up a team");
        if (!accounts.exists(name)) {
            String qualified = User.qualified(name);
            journal.rehearse(
                    by,
                    new SetUpTeam(
                            new Subject(qualified, true, new User(qualified, Set.of(), false)),
                            site,
                            languages,
                            duties));
            accounts.createRole(by, name, Set.of());
        }
        return journal.commit(by, new SetUpTeam(accounts.subject(name), site, languages, duties));
    }

    /** The languages in which a role may edit a site's start page, and what else it may do. */
    public record Standing(Set<Language> languages, Set<SetUpTeam.Duty> duties) {}

    public Standing standing(User by, String name, String site) {
        Access.requireAdministrator(by, "list rules");
        ContentReader draft = readers.draft(by, Language.ENGLISH);
        Site found = SetUpTeam.siteAt(draft, site);
        Access access = readers.access(accounts.subject(name).user());
        var duties = EnumSet.noneOf(SetUpTeam.Duty.class);
        Workflows.all(draft)
                .forEach(workflow -> workflow.states()
                        .forEach(state -> state.commands().stream()
                                .filter(command -> !command.hidden() && access.allows(Right.RUN_COMMAND, command.id()))
                                .forEach(command -> duties.add(SetUpTeam.dutyOf(workflow, state, command)))));
        if (access.allowsInAny(Right.PUBLISH, found.startItem())) {
            duties.add(SetUpTeam.Duty.PUBLISH);
        }
        return new Standing(
                found.languages().stream()
                        .filter(language -> access.allows(Right.WRITE, found.startItem(), language))
                        .collect(Collectors.toSet()),
                duties);
    }

    /** The items that have a rule of their own which counts for someone, by path. */
    public List<Item> ruledFor(User by, Subject subject) {
        Access.requireAdministrator(by, "list rules");
        Snapshot draft = store.head(Timeline.DRAFT);
        ContentReader reader = readers.at(draft, by, Language.ENGLISH);
        return draft.past().securedItems().stream()
                .filter(item ->
                        reader.access().rulesOn(item).rules().stream().anyMatch(rule -> rule.concerns(subject.user())))
                .map(item -> reader.require(item.id()))
                .sorted(Comparator.comparing(item -> item.path().key()))
                .toList();
    }
}
