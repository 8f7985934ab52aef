package org.pandocms.core;

import java.time.Clock;
import java.util.Optional;
import org.pandocms.core.access.Teams;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.accounts.ApiTokens;
import org.pandocms.core.accounts.ImportUsers;
import org.pandocms.core.accounts.OwnAccount;
import org.pandocms.core.accounts.PasswordLinks;
import org.pandocms.core.accounts.People;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.accounts.SignIn;
import org.pandocms.core.identity.Secrets;
import org.pandocms.core.members.Doors;
import org.pandocms.core.members.Members;
import org.pandocms.core.preview.Tickets;
import org.pandocms.core.sso.SingleSignOn;

/** Who people are, and the ways in which they prove it. */
public final class Identities {
    private final Pando pando;
    private final Accounts accounts;
    private final SignIn signIn;
    private final Sessions sessions;
    private final PasswordLinks passwordLinks;
    private final Optional<SingleSignOn> singleSignOn;
    private final ApiTokens tokens;
    private final Tickets tickets;

    Identities(Pando pando) {
        Clock clock = pando.clock();
        this.pando = pando;
        this.accounts = pando.accounts();
        this.signIn = new SignIn(accounts, clock);
        this.sessions = new Sessions(accounts, clock);
        this.passwordLinks = new PasswordLinks(accounts, pando.outbox(), clock);
        this.singleSignOn = SingleSignOn.of(pando.settings(), accounts);
        this.tokens = new ApiTokens(accounts, clock);
        this.tickets = new Tickets(pando.facts().establish("ticket key", Secrets::token), accounts, sessions, clock);
    }

    public People people() {
        return new People(accounts);
    }

    public ImportUsers userImport() {
        return new ImportUsers(accounts);
    }

    public SignIn signIn() {
        return signIn;
    }

    public Sessions sessions() {
        return sessions;
    }

    public OwnAccount ownAccount(Sessions.Open session, String clientAddress) {
        return new OwnAccount(accounts, signIn, pando.outbox(), pando.clock(), session, clientAddress);
    }

    public PasswordLinks passwordLinks() {
        return passwordLinks;
    }

    public Doors doors() {
        return new Doors(pando.settings(), pando.facts(), pando.readers());
    }

    public Members members() {
        return new Members(accounts, signIn, sessions, passwordLinks, doors());
    }

    public Optional<SingleSignOn> singleSignOn() {
        return singleSignOn;
    }

    public Teams teams() {
        return new Teams(accounts, pando.journal(), pando.readers(), pando.store());
    }

    public ApiTokens tokens() {
        return tokens;
    }

    public Tickets tickets() {
        return tickets;
    }
}
