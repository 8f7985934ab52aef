package org.pandocms.editor.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;
import java.util.Optional;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.AccountRefusal;
import org.pandocms.core.accounts.SignIn;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.members.Doors;
import org.pandocms.editor.texts.Texts;

/** Takes the forms of the pages that need no session, and tells their views what to show. */
@Named
@RequestScoped
public class Entrance {
    @Inject
    HttpServletRequest request;

    @Inject
    Pando pando;

    private String problem = "";
    private String challenge = "";
    private boolean done;

    /** Gives the address to go on to, or nothing if the page is to be shown again. */
    Optional<String> take(String path, HttpServletResponse response) {
        try {
            switch (path) {
                case Addresses.LOGIN -> {
                    return signIn(response);
                }
                case Addresses.FORGOT ->
                    pando.identities()
                            .passwordLinks()
                            .reset(
                                    field("user"),
                                    User.AUTHORS_DOMAIN,
                                    pando.identities()
                                            .doors()
                                            .ofEditor()
                                            .orElseThrow(() -> new AccountRefusal.NoMail().exception()),
                                    request.getRemoteAddr());
                case Addresses.PASSWORD ->
                    pando.identities().passwordLinks().choose(field(Doors.KEY), field("password"));
                default -> {
                    return Optional.of(Addresses.LOGIN);
                }
            }
            done = true;
        } catch (RefusedException refused) {
            fail(refused);
            challenge = refused.refusal() instanceof AccountRefusal.TooLateForCode ? "" : field("challenge");
        }
        return Optional.empty();
    }

    private Optional<String> signIn(HttpServletResponse response) {
        SignIn.Step step = field("challenge").isEmpty()
                ? pando.identities()
                        .signIn()
                        .withPassword(field("user"), User.AUTHORS_DOMAIN, field("password"), request.getRemoteAddr())
                : new SignIn.Done(pando.identities()
                        .signIn()
                        .withCode(field("challenge"), field("code"), request.getRemoteAddr()));
        if (step instanceof SignIn.NeedsCode needs) {
            challenge = needs.challenge();
            return Optional.empty();
        }
        User user = ((SignIn.Done) step).user();
        if (!user.isAuthor()) {
            throw new AccountRefusal.WrongPassword().exception();
        }
        SignedIn.start(request, response, pando, user);
        return Optional.of(Addresses.returnTo(request.getParameter("next")));
    }

    void fail(RefusedException refused) {
        problem = refused.refusal().message();
    }

    /** Why the last attempt failed, or empty. */
    public String getProblem() {
        return problem;
    }

    /** Not empty when the password was right, and the code is still to come. */
    public String getChallenge() {
        return challenge;
    }

    public boolean isDone() {
        return done;
    }

    /** The user whom this request's link is for, or empty if it has ended. */
    public String getHolder() {
        return pando.identities()
                .passwordLinks()
                .accountOf(field(Doors.KEY))
                .map(Texts::personOf)
                .orElse("");
    }

    /** Empty if there is no single sign-on. */
    public String getSingleSignOn() {
        return pando.identities()
                .singleSignOn()
                .map(unused -> Addresses.SSO + "?next="
                        + URLEncoder.encode(Addresses.returnTo(request.getParameter("next")), UTF_8))
                .orElse("");
    }

    public boolean isMailing() {
        return pando.outbox().sendsMail();
    }

    private String field(String name) {
        return requireNonNullElse(request.getParameter(name), "");
    }
}
