package org.pandocms.web.startup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.pandocms.core.Pando;
import org.pandocms.core.settings.Settings;
import org.pandocms.web.importing.Uploads;

/** Makes the one {@link Pando} that all doors share. */
@ApplicationScoped
public class Installation {
    private static final System.Logger LOG = System.getLogger(Installation.class.getName());

    @Produces
    @Singleton
    Pando open() {
        Path data = Path.of(System.getProperty("pando.data", System.getProperty("jboss.server.data.dir") + "/pando"));
        Pando pando = null;
        try {
            pando = Pando.open(Settings.load(Files.createDirectories(data)), Clock.systemUTC());
            Uploads.clear(pando.settings());
            new BundledContent(pando).install();
            new Administrator(pando).prepare();
            return pando;
        } catch (IOException | RuntimeException e) {
            if (pando != null) {
                pando.close();
            }
            explain(data, e);
            throw new IllegalStateException("Pando could not start", e);
        }
    }

    /** Opens it while deploying, so that a deployment which succeeds is ready. */
    void start(@Observes Startup event, Pando pando) {
        LOG.log(System.Logger.Level.INFO, "Content is in {0}", pando.settings().database());
    }

    void close(@Disposes Pando pando) {
        pando.close();
    }

    /** The launcher prints this sentence in place of the server's stack traces. */
    private static void explain(Path data, Exception failure) {
        String cause = String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\.?$", ".");
        try {
            Files.writeString(data.resolve("start-error"), "Pando could not start: " + cause);
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }
}
