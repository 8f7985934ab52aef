package org.pandocms.editor.accounts;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Set;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.OwnAccount;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.identity.TokenScope;
import org.pandocms.editor.signin.Author;

/** One thing that an author does with their own account. An administrator can end another's session or token in the same way. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "profile", value = OwnEdit.SetProfile.class),
    @JsonSubTypes.Type(name = "password", value = OwnEdit.ChangePassword.class),
    @JsonSubTypes.Type(name = "beginTwoStep", value = OwnEdit.BeginTwoStep.class),
    @JsonSubTypes.Type(name = "startTwoStep", value = OwnEdit.StartTwoStep.class),
    @JsonSubTypes.Type(name = "endTwoStep", value = OwnEdit.EndTwoStep.class),
    @JsonSubTypes.Type(name = "issueToken", value = OwnEdit.IssueToken.class),
    @JsonSubTypes.Type(name = "revokeToken", value = OwnEdit.RevokeToken.class),
    @JsonSubTypes.Type(name = "endSession", value = OwnEdit.EndSession.class)
})
sealed interface OwnEdit {
    /** Gives {@code true} where there is no more to say. */
    Object apply(Pando pando, Author author, OwnAccount own);

    record SetProfile(Profile profile) implements OwnEdit {
        @Override
        public Object apply(Pando pando, Author author, OwnAccount own) {
            own.setProfile(profile);
            return true;
        }
    }

    record ChangePassword(String present, String chosen) implements OwnEdit {
        @Override
        public Object apply(Pando pando, Author author, OwnAccount own) {
            own.changePassword(present, chosen);
            return true;
        }
    }

    record BeginTwoStep() implements OwnEdit {
        /** The picture is the address of a QR code. */
        record Key(String secret, String picture) {}

        @Override
        public Object apply(Pando pando, Author author, OwnAccount own) {
            OwnAccount.Enrolment enrolment = own.beginTwoStep(author.address().host());
            return new Key(enrolment.secret(), QrCode.asAddress(enrolment.address()));
        }
    }

    record StartTwoStep(String password, String secret, String code) implements OwnEdit {
        @Override
        public Object apply(Pando pando, Author author, OwnAccount own) {
            return own.startTwoStep(password, secret, code);
        }
    }

    record EndTwoStep(String password) implements OwnEdit {
        @Override
        public Object apply(Pando pando, Author author, OwnAccount own) {
            own.endTwoStep(password);
            return true;
        }
    }

    record IssueToken(String name, Set<TokenScope> scopes, int days, String password) implements OwnEdit {
        @Override
        public Object apply(Pando pando, Author author, OwnAccount own) {
            own.confirm(password);
            return pando.identities()
                    .tokens()
                    .issue(author.user(), name, scopes, days)
                    .token();
        }
    }

    record RevokeToken(String user, String id) implements OwnEdit {
        @Override
        public Object apply(Pando pando, Author author, OwnAccount own) {
            pando.identities().tokens().revoke(author.user(), user, id);
            return true;
        }
    }

    record EndSession(String user, String id) implements OwnEdit {
        @Override
        public Object apply(Pando pando, Author author, OwnAccount own) {
            pando.identities().sessions().end(author.user(), user, id);
            return true;
        }
    }
}
