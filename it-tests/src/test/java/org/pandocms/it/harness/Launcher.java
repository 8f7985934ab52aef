package org.pandocms.it.harness;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pandocms.it.harness.Running.Outcome;

/** Runs the real {@code pando} script on what Maven has built, with none of the developer's settings. */
public final class Launcher {
    private Launcher() {}

    /** The command, not yet started. Its working directory is not the checkout. */
    public static ProcessBuilder command(Object... arguments) {
        var words = new ArrayList<String>();
        words.add(Checkout.ROOT
                .resolve(File.separatorChar == '/' ? "pando" : "pando.cmd")
                .toString());
        List.of(arguments).forEach(argument -> words.add(argument.toString()));
        var command = new ProcessBuilder(words)
                .directory(Checkout.ROOT.resolve("it-tests/target").toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("PANDO_") || name.endsWith("_OPTIONS"));
        command.environment().put("PANDO_SKIP_BUILD", "1");
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return command;
    }

    /** Runs a command to its end. */
    public static Outcome run(Map<String, String> environment, Object... arguments) {
        var command = command(arguments);
        command.environment().putAll(environment);
        try (var running = new Running(command)) {
            return running.awaitEnd();
        }
    }

    public static Outcome run(Object... arguments) {
        return run(Map.of(), arguments);
    }
}
