package org.pandocms.web.startup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.importing.Importer;
import org.pandocms.core.importing.Inbox;
import org.pandocms.core.jobs.Progress;

/** Makes the usual roles and installs the sample site, once. */
record SampleSite(Pando pando) {
    private static final String ARCHIVE = "/pando/sample/aspen.zip";
    private static final List<String> ROLES = List.of("sitecore\\Author", "sitecore\\Approver", "sitecore\\Publisher");

    /** Each step can be done again, so a first start that was killed half way is finished by the next. */
    void install() {
        pando.facts().establish("sample site", () -> {
            ROLES.stream()
                    .filter(role -> !pando.accounts().exists(role))
                    .forEach(role -> pando.accounts().createRole(User.SYSTEM, role, Set.of()));
            if (!pando.settings().isOn("PANDO_SAMPLE_SITE")) {
                return "left out";
            }
            try (InputStream bytes = requireNonNull(SampleSite.class.getResourceAsStream(ARCHIVE), ARCHIVE)) {
                Path zip = pando.transfers().inbox().keep(bytes, 0);
                try {
                    pando.transfers().importer().run(User.SYSTEM, zip, Importer.Mode.PUBLISH, Progress.UNWATCHED);
                } finally {
                    Inbox.discard(zip);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return "installed";
        });
    }
}
