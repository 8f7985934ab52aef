package org.pandocms.cli.start;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * The main class of the server's process: WildFly, tied to the command by standard input. A byte there asks for an
 * orderly stop, on any system. The end of input means that the command was killed, and the server ends as abruptly.
 */
public final class Tether {
    private Tether() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException, InterruptedException {
        // WildFly replaces System.in as it boots.
        var command = System.in;
        // Waits for the server of a command that was killed a moment ago, which may still have the database open.
        var running = FileChannel.open(Path.of("lock"), CREATE, WRITE);
        var watch = new Thread(() -> follow(command, running), "pando-tether");
        watch.setDaemon(true);
        watch.start();
        running.lock();
        Class.forName("org.jboss.modules.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
        try {
            Port.openAfter(Path.of(WildFly.STARTUP_MARKER));
        } catch (ReflectiveOperationException notOpened) {
            // As when another program has taken the port meanwhile. The command finds that out, and says so.
            System.getLogger(Tether.class.getName())
                    .log(System.Logger.Level.ERROR, "The port could not be opened", notOpened);
            System.exit(1);
        }
    }

    private static void follow(InputStream command, FileChannel running) {
        try (running) {
            while (command.read() != -1) {
                new Thread(() -> System.exit(0), "pando-stop").start();
            }
            Runtime.getRuntime().halt(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
