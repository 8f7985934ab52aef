package org.pandocms.it.rights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Forms;
import org.pandocms.it.harness.OwnServer;

/** Links by mail, the command that resets a password, and a backup that a second server starts from. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MailedLinksIT {
    private static final String CHOSEN = "walnut ferry at dusk";

    private final Path data = Checkout.freshFolder("mailed-links");
    private GreenMail mail;
    private OwnServer server;
    private Api admin;

    @BeforeAll
    void start() {
        var smtp = new ServerSetup(0, "127.0.0.1", "smtp");
        smtp.setServerStartupTimeout(60_000);
        mail = new GreenMail(smtp);
        mail.start();
        server = OwnServer.start(
                OwnServer.freeAddress(),
                data,
                Map.of(
                        "PANDO_SMTP_HOST",
                        "127.0.0.1",
                        "PANDO_SMTP_PORT",
                        Integer.toString(mail.getSmtp().getPort()),
                        "PANDO_SMTP_TLS",
                        "none",
                        "PANDO_MAIL_FROM",
                        "pando@example.test"));
        admin = server.admin();
        Forms.inEditor(server.visitor(), "admin", OwnServer.PASSWORD);
    }

    @AfterAll
    void end() {
        server.close();
        mail.stop();
    }

    @Test
    void aVisitorRegistersAndLaterResetsTheirPassword() {
        Club club = new Club(admin).reserve();
        Api.Answer sent = Forms.post(
                        server.visitor(),
                        club.url("/sign-in"),
                        "pando_member",
                        "register",
                        "name",
                        "Mia Åberg",
                        "email",
                        "mia@example.test")
                .ok();
        assertThat(sent.html().select("[role=status]").text()).startsWith("Look in your inbox");

        Api first = choose(linkTo("mia@example.test", "Finish your registration"), Club.PASSWORD);
        assertThat(first.page(club.url("/club")).ok().text()).contains("mia@example.test");
        assertThat(admin.get("/users?domain=" + club.name)
                        .ok()
                        .json()
                        .at("/items/0/fullName")
                        .asString())
                .isEqualTo("Mia Åberg");

        Forms.post(server.visitor(), club.url("/sign-in"), "pando_member", "reset", "email", "MIA@example.test")
                .ok();
        choose(linkTo("mia@example.test", "Choose a new password"), CHOSEN);
        assertThat(first.page(club.url("/club")).status()).isEqualTo(302);
        Forms.asMember(server.visitor(), club.url("/sign-in"), "mia@example.test", CHOSEN);
    }

    @Test
    void anAuthorsResetLeadsToTheEditorWhateverHostWasAskedFor() {
        admin.post("/users", Map.of("name", "ann", "email", "ann@example.test")).ok();
        Forms.post(server.visitor(), "http://forged.invalid/pando/forgot", "user", "ann")
                .ok();
        String link = linkTo("ann@example.test", "Choose a new password");

        assertThat(link).startsWith(server.url() + "/pando/password?");
        assertThat(Forms.post(server.visitor(), link, "password", CHOSEN)
                        .ok()
                        .html()
                        .select("form"))
                .isEmpty();
        Forms.inEditor(server.visitor(), "ann", CHOSEN);
    }

    private Api choose(String link, String password) {
        return Forms.withCookie(
                server.visitor(),
                Forms.post(server.visitor(), link, "pando_member", "choose-password", "password", password),
                "pando_member");
    }

    private String linkTo(String address, String subject) {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> {
                            for (var message : mail.getReceivedMessages()) {
                                if (message.getAllRecipients()[0].toString().equals(address)
                                        && message.getSubject().startsWith(subject)) {
                                    return message.getContent()
                                            .toString()
                                            .lines()
                                            .filter(line -> line.startsWith("http"))
                                            .findFirst()
                                            .orElseThrow();
                                }
                            }
                            return "";
                        },
                        link -> !link.isEmpty());
    }
}
