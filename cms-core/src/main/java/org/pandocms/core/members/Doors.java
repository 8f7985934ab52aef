package org.pandocms.core.members;

import java.util.List;
import java.util.Optional;
import org.pandocms.core.accounts.PasswordLinks;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Names;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.store.InstallationFacts;

/**
 * Where mailed links lead. A stranger can put any host into a request, so a host counts only if a site or a setting names it, or if
 * an administrator has signed in there.
 */
public final class Doors {
    /** The parameter that holds a link's secret. */
    public static final String KEY = "pando_key";

    public static final String FACT = "editor address";
    private static final String TITLE = "Pando";

    private final Settings settings;
    private final InstallationFacts facts;
    private final Readers readers;

    public Doors(Settings settings, InstallationFacts facts, Readers readers) {
        this.settings = settings;
        this.facts = facts;
        this.readers = readers;
    }

    /** To be called when someone has signed in to the editor. */
    public void noteSignIn(User user, ServerAddress editor) {
        if (user.administrator()
                && editor.toString().length() <= Names.MAX_STORED_LENGTH
                && !facts.find(FACT).equals(Optional.of(editor.toString()))) {
            facts.replace(FACT, editor.toString());
        }
    }

    /** Empty until a setting or an administrator has shown where the editor is. */
    public Optional<PasswordLinks.Door> ofEditor() {
        return editorAddress().map(Doors::editorDoor);
    }

    /** For an invitation, by an administrator who has reached Pando at an address: a member's own site, or else the editor. */
    public PasswordLinks.Door forInvited(String name, ServerAddress reached) {
        ContentReader visitor = readers.live(User.VISITOR, Language.ENGLISH);
        Sites sites = Sites.of(visitor);
        return sites.all().stream()
                .flatMap(site -> MembersArea.of(visitor, site).stream())
                .filter(area -> area.domain().equalsIgnoreCase(User.domainOf(User.qualified(name))))
                .flatMap(area -> siteDoor(
                        area,
                        visitor.in(area.site().defaultLanguage()),
                        sites.canonicalAddressOf(area.site(), reached).toString())
                        .stream())
                .findFirst()
                .orElseGet(() -> editorDoor(settings.editorUrl().orElse(reached.toString())));
    }

    Optional<PasswordLinks.Door> ofSite(MembersArea area, ContentReader visitor, ServerAddress reached) {
        List<String> hosts = area.site().hosts();
        Optional<String> own = hosts.contains(reached.host())
                ? Optional.of(reached.host())
                : hosts.stream().filter(host -> !host.startsWith("*")).findFirst();
        return own.map(host -> reached.withHost(host).toString())
                .or(this::editorAddress)
                .flatMap(origin -> siteDoor(area, visitor, origin));
    }

    private Optional<String> editorAddress() {
        return settings.editorUrl().or(() -> facts.find(FACT));
    }

    private static Optional<PasswordLinks.Door> siteDoor(MembersArea area, ContentReader visitor, String origin) {
        return area.signInPath(visitor)
                .map(path -> new PasswordLinks.Door(area.site().title(visitor), origin + path + "?" + KEY + "="));
    }

    private static PasswordLinks.Door editorDoor(String origin) {
        return new PasswordLinks.Door(TITLE, origin + "/pando/password?" + KEY + "=");
    }
}
