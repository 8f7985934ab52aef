package org.pandocms.web.views;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.members.MembersArea;
import org.pandocms.core.reading.ContentReader;

/**
 * The variable {@code member}. Its public members are promised to themes. It records no input, since a request for which it says
 * anything but "nobody, and no form" passes the caches.
 */
public final class ViewMember {
    private final Optional<MembersArea> area;
    private final ContentReader reader;
    private final FormState state;

    ViewMember(PageContext page) {
        this.reader = page.links().reader();
        this.area = MembersArea.of(reader, page.links().site());
        this.state = page.form();
    }

    public boolean isSignedIn() {
        return area.filter(found -> found.has(reader.user())).isPresent();
    }

    /** Their user name without its domain, which for one who has registered is their e-mail address. */
    public String getName() {
        return isSignedIn() ? reader.user().localName() : "";
    }

    /** Null if the site has no sign-in page. */
    public @Nullable String getSignInUrl() {
        return area.flatMap(found -> found.signInPath(reader)).orElse(null);
    }

    public String getForm() {
        return state.form();
    }

    public String getResult() {
        return state.result();
    }

    public String getTypedEmail() {
        return state.email();
    }

    public String getTypedName() {
        return state.name();
    }
}
