package org.pandocms.editor.accounts;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Set;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.AccountChange;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.identity.User;
import org.pandocms.editor.signin.Author;

/** One change of an account by an administrator. Each gives the account as it now is, unless it says otherwise. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "addUser", value = AccountEdit.AddUser.class),
    @JsonSubTypes.Type(name = "addRole", value = AccountEdit.AddRole.class),
    @JsonSubTypes.Type(name = "details", value = AccountEdit.Details.class),
    @JsonSubTypes.Type(name = "roles", value = AccountEdit.Roles.class),
    @JsonSubTypes.Type(name = "disable", value = AccountEdit.Disable.class),
    @JsonSubTypes.Type(name = "endTwoStep", value = AccountEdit.EndTwoStep.class),
    @JsonSubTypes.Type(name = "invite", value = AccountEdit.Invite.class),
    @JsonSubTypes.Type(name = "remove", value = AccountEdit.Remove.class)
})
sealed interface AccountEdit {
    Object apply(Pando pando, Author author);

    record AddUser(String name, Profile profile, Set<String> roles, boolean administrator) implements AccountEdit {
        @Override
        public Object apply(Pando pando, Author author) {
            return pando.accounts().createUser(author.user(), new User(name, roles, administrator), profile, null);
        }
    }

    record AddRole(String name, Set<String> roles) implements AccountEdit {
        @Override
        public Object apply(Pando pando, Author author) {
            return pando.accounts().createRole(author.user(), name, roles);
        }
    }

    record Details(String name, Profile profile, Set<String> roles, boolean administrator) implements AccountEdit {
        @Override
        public Object apply(Pando pando, Author author) {
            return pando.accounts()
                    .change(author.user(), name, new AccountChange(roles, administrator, null, profile, null, false));
        }
    }

    record Roles(String name, Set<String> roles) implements AccountEdit {
        @Override
        public Object apply(Pando pando, Author author) {
            return pando.accounts().change(author.user(), name, AccountChange.ofRoles(roles));
        }
    }

    record Disable(String name, boolean disabled) implements AccountEdit {
        @Override
        public Object apply(Pando pando, Author author) {
            return pando.accounts()
                    .change(author.user(), name, new AccountChange(null, null, disabled, null, null, false));
        }
    }

    record EndTwoStep(String name) implements AccountEdit {
        @Override
        public Object apply(Pando pando, Author author) {
            return pando.accounts().change(author.user(), name, new AccountChange(null, null, null, null, null, true));
        }
    }

    /** Gives the link. */
    record Invite(String name) implements AccountEdit {
        @Override
        public Object apply(Pando pando, Author author) {
            return pando.identities()
                    .passwordLinks()
                    .invite(author.user(), name, pando.identities().doors().forInvited(name, author.address()));
        }
    }

    /** Gives the name. */
    record Remove(String name) implements AccountEdit {
        @Override
        public Object apply(Pando pando, Author author) {
            pando.accounts().remove(author.user(), name);
            return name;
        }
    }
}
