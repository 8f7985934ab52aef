package org.pandocms.core.members;

import java.util.Optional;
import org.pandocms.core.accounts.Account;
import org.pandocms.core.accounts.AccountRefusal;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.accounts.PasswordLinks;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.accounts.SignIn;
import org.pandocms.core.identity.User;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.sites.ServerAddress;

/** What visitors do with an account of one site's domain. */
public final class Members {
    /** Where a request came from, and which browser sent it. */
    public record Client(String address, String agent) {}

    private final Accounts accounts;
    private final SignIn signIn;
    private final Sessions sessions;
    private final PasswordLinks links;
    private final Doors doors;

    public Members(Accounts accounts, SignIn signIn, Sessions sessions, PasswordLinks links, Doors doors) {
        this.accounts = accounts;
        this.signIn = signIn;
        this.sessions = sessions;
        this.links = links;
        this.doors = doors;
    }

    /** Gives the secret of the new session. An author's password is not even checked here. */
    public String signIn(MembersArea area, String name, String password, Client client) {
        String typed = name.strip();
        String prefix = area.domain() + "\\";
        String local =
                typed.regionMatches(true, 0, prefix, 0, prefix.length()) ? typed.substring(prefix.length()) : typed;
        if (local.contains("\\")
                || !(signIn.withPassword(local, area.domain(), password, client.address()) instanceof SignIn.Done done)
                || !area.has(done.user())) {
            throw new AccountRefusal.WrongPassword().exception();
        }
        return sessions.start(done.user(), Sessions.Place.SITE, client.address(), client.agent());
    }

    public void register(
            MembersArea area, Profile profile, ContentReader visitor, ServerAddress reached, Client client) {
        if (!area.registers()) {
            throw new MemberRefusal("This site takes no registrations.").exception();
        }
        links.register(area.domain(), profile, area.roles(), door(area, visitor, reached), client.address());
    }

    public void reset(MembersArea area, String email, ContentReader visitor, ServerAddress reached, Client client) {
        links.reset(email, area.domain(), door(area, visitor, reached), client.address());
    }

    /** The name of the member whom a mailed link is for, while it works. */
    public Optional<String> holderOf(MembersArea area, String secret) {
        return links.accountOf(secret).filter(name -> User.domainOf(name).equalsIgnoreCase(area.domain()));
    }

    /** Sets the password by a mailed link, and gives the secret of a new session. */
    public String choosePassword(MembersArea area, String secret, String password, Client client) {
        if (holderOf(area, secret).isEmpty()) {
            throw new AccountRefusal.LinkEnded().exception();
        }
        Account account = links.choose(secret, password);
        User user = accounts.user(account.name())
                .filter(found -> area.has(found) && !account.twoStep())
                .orElseThrow(() -> new AccountRefusal.WrongPassword().exception());
        return sessions.start(user, Sessions.Place.SITE, client.address(), client.agent());
    }

    private PasswordLinks.Door door(MembersArea area, ContentReader visitor, ServerAddress reached) {
        return doors.ofSite(area, visitor, reached).orElseThrow(() -> new AccountRefusal.NoMail().exception());
    }
}
