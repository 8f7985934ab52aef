package org.pandocms.cli;

import java.util.Map;
import org.pandocms.cli.accounts.ResetPasswordCommand;
import org.pandocms.cli.backup.BackupCommand;
import org.pandocms.cli.backup.RestoreCommand;
import org.pandocms.cli.console.Failure;
import org.pandocms.cli.console.Printable;
import org.pandocms.cli.doctor.DoctorCommand;
import org.pandocms.cli.exporting.ExportCommand;
import org.pandocms.cli.importing.ImportCommand;
import org.pandocms.cli.media.MediaCommand;
import org.pandocms.cli.models.ModelsCommand;
import org.pandocms.cli.porting.MigrationCommand;
import org.pandocms.cli.start.ClusterKeyCommand;
import org.pandocms.cli.start.StartCommand;
import org.pandocms.cli.start.Versions;
import org.pandocms.cli.syncing.SyncCommand;
import org.pandocms.cli.themes.NewCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The command line's entry point. Exit codes: 0 done, 1 refused or failed, 2 wrong arguments. */
@Command(
        name = "pando",
        description = "Runs Pando, a web CMS, and talks to a running server.",
        mixinStandardHelpOptions = true,
        versionProvider = Versions.class,
        scope = ScopeType.INHERIT)
public final class Pando {
    private Pando() {}

    public static void main(String[] arguments) {
        System.exit(commandLine(System.getenv()).execute(arguments));
    }

    public static CommandLine commandLine(Map<String, String> environment) {
        return new CommandLine(new Pando())
                .addSubcommand(new StartCommand())
                .addSubcommand(new ImportCommand(environment))
                .addSubcommand(new ExportCommand(environment))
                .addSubcommand(new SyncCommand(environment))
                .addSubcommand(new ModelsCommand(environment))
                .addSubcommand(new MigrationCommand(environment))
                .addSubcommand(new BackupCommand(environment))
                .addSubcommand(new RestoreCommand())
                .addSubcommand(new DoctorCommand(environment))
                .addSubcommand(new ClusterKeyCommand())
                .addSubcommand(new MediaCommand(environment))
                .addSubcommand(new ResetPasswordCommand(environment))
                .addSubcommand(new NewCommand())
                .addSubcommand(new CommandLine.HelpCommand())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Pando::report);
    }

    private static int report(Exception e, CommandLine command, ParseResult parsed) throws Exception {
        if (!(e instanceof Failure)) {
            throw e;
        }
        command.getErr().println(Printable.lines(String.valueOf(e.getMessage())));
        return 1;
    }
}
