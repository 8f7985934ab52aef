package org.pandocms.editor.signin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.AccountRefusal;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.RefusedException;

/** Checks passwords against Pando's accounts. Too many attempts are refused with an exception that says how long. */
@ApplicationScoped
public class AccountStore implements IdentityStore {
    record Attempt(String name, String password, String clientAddress) implements Credential {
        @Override
        public String toString() {
            return "An attempt to sign in from " + clientAddress;
        }
    }

    @Inject
    Pando pando;

    @Override
    public CredentialValidationResult validate(Credential credential) {
        if (!(credential instanceof Attempt attempt)) {
            return CredentialValidationResult.NOT_VALIDATED_RESULT;
        }
        try {
            User user = pando.accounts().signIn(attempt.name(), attempt.password(), attempt.clientAddress());
            return user.isAuthor()
                    ? new CredentialValidationResult(user.name(), user.roles())
                    : CredentialValidationResult.INVALID_RESULT;
        } catch (RefusedException e) {
            if (e.refusal() instanceof AccountRefusal.WrongPassword) {
                return CredentialValidationResult.INVALID_RESULT;
            }
            throw e;
        }
    }
}
