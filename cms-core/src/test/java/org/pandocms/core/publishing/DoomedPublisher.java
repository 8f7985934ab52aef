package org.pandocms.core.publishing;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.settings.Settings;

/** Starts a large publish, and says when it has come to the point where {@link KilledPublishTest} is to kill it. */
final class DoomedPublisher {
    static final String READY = "Kill me";

    enum Point {
        /** Half of the rows are written and on disk. */
        HALF_WAY,
        /** All rows and records are written and on disk, and only the commit is lacking. */
        BEFORE_THE_COMMIT,
        /** It goes on, so the kill meets the commit or comes after it. */
        AT_THE_COMMIT
    }

    private DoomedPublisher() {}

    public static void main(String[] arguments) {
        Pando pando = Pando.open(new Settings(Path.of(arguments[0]), Map.of()), Clock.systemUTC());
        Point point = Point.valueOf(arguments[1]);
        Terms terms = Terms.NONE
                .watchedBy((phase, done, total) -> {
                    if (point == Point.HALF_WAY && phase.equals("Writing the release") && done > total / 2) {
                        halt(pando);
                    }
                })
                .observedBy((release, ledger) -> {
                    ledger.manager().flush();
                    if (point == Point.BEFORE_THE_COMMIT) {
                        halt(pando);
                    }
                    System.out.println(READY);
                });
        pando.publisher().publish(User.SYSTEM, KilledPublishTest.ALL, terms);
        halt(pando);
    }

    private static void halt(Pando pando) {
        // Any other write syncs the file, with the unfinished release in it.
        pando.store().writeLedger(ledger -> true);
        System.out.println(READY);
        while (!System.out.checkError()) {
            LockSupport.park();
        }
    }
}
