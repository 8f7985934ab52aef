package org.pandocms.editor.access;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.access.SetRules;
import org.pandocms.core.access.SetUpTeam;
import org.pandocms.core.accounts.Subject;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.Rule;
import org.pandocms.core.store.Written;
import org.pandocms.editor.requests.JsonServlet;

/** Makes one change of rights, and gives the step to undo. That is 0 if nothing has changed. */
@WebServlet("/pando/api/admin/rules")
public class RulesServlet extends JsonServlet<RulesServlet.Request> {
    record Request(RightsEdit edit) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(name = "rule", value = OneRule.class),
        @JsonSubTypes.Type(name = "reserve", value = Reserve.class),
        @JsonSubTypes.Type(name = "team", value = Team.class)
    })
    sealed interface RightsEdit {
        Written<?> apply(Pando pando, User user);
    }

    /** The right is named as in a rule. What is below the item gets the same, or has no rule. */
    record OneRule(String account, String item, String right, Rule.Effect effect, boolean below) implements RightsEdit {
        @Override
        public Written<?> apply(Pando pando, User user) {
            Subject subject = pando.accounts().subject(account);
            return pando.journal()
                    .commit(
                            user,
                            new SetRules(
                                    item,
                                    List.of(
                                            new Rule(subject.role(), subject.name(), false, effect, right),
                                            new Rule(
                                                    subject.role(),
                                                    subject.name(),
                                                    true,
                                                    below ? effect : Rule.Effect.INHERIT,
                                                    right))));
        }
    }

    /** Closes an item and all below it to every visitor but the account's. The authors who can read it now still can. */
    record Reserve(String account, String item) implements RightsEdit {
        @Override
        public Written<?> apply(Pando pando, User user) {
            Subject subject = pando.accounts().subject(account);
            String read = Right.READ.toString();
            ItemId id =
                    pando.readers().draft(user, Language.ENGLISH).require(item).id();
            Predicate<Subject> reads =
                    each -> pando.readers().access(each.user()).allows(Right.READ, id);
            Subject authors = pando.accounts().subject(User.qualified(User.EVERYONE));
            List<Subject> readers = Stream.concat(
                            Stream.of(subject),
                            reads.test(authors)
                                    ? Stream.of(authors)
                                    : pando.identities().people().allRoles(user).stream()
                                            .map(role -> pando.accounts().subject(role.name()))
                                            .filter(role -> role.user().isAuthor())
                                            .filter(reads))
                    .toList();
            return pando.journal()
                    .commit(
                            user,
                            new SetRules(
                                    item,
                                    Stream.of(false, true)
                                            .flatMap(below -> Stream.concat(
                                                    Stream.of(
                                                            new Rule(
                                                                    true, User.EVERYONE, below, Rule.Effect.STOP, read),
                                                            new Rule(
                                                                    false,
                                                                    User.VISITOR.name(),
                                                                    below,
                                                                    Rule.Effect.DENY,
                                                                    read)),
                                                    readers.stream()
                                                            .map(each -> new Rule(
                                                                    each.role(),
                                                                    each.name(),
                                                                    below,
                                                                    Rule.Effect.ALLOW,
                                                                    read))))
                                            .toList()));
        }
    }

    record Team(String name, String site, List<String> languages, Set<SetUpTeam.Duty> duties) implements RightsEdit {
        @Override
        public Written<?> apply(Pando pando, User user) {
            return pando.identities()
                    .teams()
                    .setUp(
                            user,
                            name,
                            site,
                            languages.stream().map(Language::of).collect(Collectors.toSet()),
                            duties);
        }
    }

    @Inject
    Pando pando;

    public RulesServlet() {
        super(Request.class);
    }

    @Override
    protected Object answer(Request request) {
        Access.requireAdministrator(author.user(), "use Admin");
        Written<?> written = request.edit().apply(pando, author.user());
        return written.changes().isEmpty() ? 0 : written.snapshot().step();
    }
}
