package org.pandocms.core.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class TicketsTest {
    @RegisterExtension
    final World world = new World(TestDatabase.H2.create());

    @Test
    void aTicketHoldsOnlyUnchangedAndUntilItExpiresOrItsSessionEnds() {
        world.pando.accounts().createUser(User.SYSTEM, World.author(), "secret");
        Tickets tickets = world.pando.identities().tickets();
        var ticket = new Tickets.Ticket(
                World.author(),
                ItemId.random(),
                "http://localhost:8080",
                session().id());
        String signed = tickets.issue(ticket);
        String foreign = new Tickets(
                        "another key",
                        world.pando.accounts(),
                        world.pando.identities().sessions(),
                        world.clock)
                .issue(ticket);

        assertThat(tickets.check(signed)).contains(ticket);
        assertThat(Stream.of("A" + signed, foreign, "", ".", "a.b.c").flatMap(text -> tickets.check(text).stream()))
                .isEmpty();

        Sessions.Open ended = session();
        String revoked =
                tickets.issue(new Tickets.Ticket(ticket.user(), ticket.site(), ticket.editorOrigin(), ended.id()));
        world.pando.identities().sessions().signOut(ended);
        assertThat(tickets.check(revoked)).isEmpty();
        assertThat(tickets.check(signed)).isPresent();

        world.clock.advance(Tickets.LIFETIME);
        assertThat(tickets.check(signed)).isEmpty();
    }

    private Sessions.Open session() {
        Sessions sessions = world.pando.identities().sessions();
        return sessions.resume(sessions.start(World.author(), Sessions.Place.EDITOR, "here", ""), Sessions.Place.EDITOR)
                .orElseThrow();
    }
}
