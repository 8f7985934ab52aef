package org.pandocms.cli;

import org.pandocms.cli.console.Failure;
import org.pandocms.cli.console.Printable;
import org.pandocms.cli.start.StartCommand;
import org.pandocms.cli.start.Versions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line's entry point. Exit codes: 0 done, 1 refused or failed, 2 wrong arguments. */
@Command(
        name = "pando",
        description = "Runs Pando, a web CMS, and talks to a running server.",
        mixinStandardHelpOptions = true,
        versionProvider = Versions.class,
        scope = ScopeType.INHERIT,
        subcommands = {StartCommand.class})
public final class Pando {
    private Pando() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    public static CommandLine commandLine() {
        return new CommandLine(new Pando())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof Failure)) {
                        throw e;
                    }
                    command.getErr().println(Printable.lines(String.valueOf(e.getMessage())));
                    return 1;
                });
    }
}
