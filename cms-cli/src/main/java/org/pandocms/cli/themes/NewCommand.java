package org.pandocms.cli.themes;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.cli.data.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pando new theme}, {@code component} and {@code layout}. They only write files, so no server need be running. */
@Command(
        name = "new",
        description = "Writes the first files of a theme, a component or a layout.",
        synopsisSubcommandLabel = "COMMAND")
public final class NewCommand {
    /** The same flags as {@code pando start} has for finding themes. */
    static final class Place {
        @Option(names = "--data", paramLabel = "DIR", description = "The data folder. Default: data, beside pando.")
        private @Nullable Path data;

        @Option(
                names = "--themes",
                paramLabel = "DIR",
                description = "The folder of your themes. Default: themes, in the data folder.")
        private @Nullable Path themes;

        Path folder() {
            return themes != null
                    ? themes.toAbsolutePath().normalize()
                    : DataFolder.orDefault(data).created().themes();
        }
    }

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    @Command(name = "theme", description = "Writes a theme that extends another.")
    void theme(
            @Parameters(paramLabel = "NAME", description = "Letters, digits and dashes.") String name,
            @Option(
                            names = "--extends",
                            paramLabel = "THEME",
                            defaultValue = "starter",
                            description = "Default: starter.")
                    String parent,
            @Mixin Place place) {
        var theme = new Scaffold(place.folder(), name);
        report(
                theme.theme(parent),
                "Set a site's Theme to " + theme.name() + ", and add a component with: pando new component "
                        + theme.name() + " NAME");
    }

    @Command(
            name = "component",
            description = "Writes a component's view and styles, and the items of its template and rendering.")
    void component(
            @Parameters(paramLabel = "THEME") String theme,
            @Parameters(paramLabel = "NAME", description = "As authors will see it, such as \"Opening Hours\".")
                    String name,
            @Option(
                            names = "--field",
                            paramLabel = "NAME[:TYPE]",
                            description =
                                    "A field, such as \"Text:Rich Text\". Repeat it for each. Default: Heading and Text.")
                    @Nullable
                    List<String> fields,
            @Option(
                            names = "--of-page",
                            description =
                                    "It has no content of its own, and shows the fields of the page or of a route's item.")
                    boolean ofPage,
            @Mixin Place place) {
        var scaffold = new Scaffold(place.folder(), theme);
        var component = NewComponent.of(name, fields == null ? List.of("Heading", "Text:Rich Text") : fields, ofPage);
        report(
                scaffold.component(component),
                (ofPage ? "" : "Its template is " + scaffold.templates() + "/" + component.name() + "\n")
                        + "Its rendering is " + scaffold.renderings() + "/" + component.name());
    }

    @Command(name = "layout", description = "Writes a layout's view, which is a whole document, and its item.")
    void layout(
            @Parameters(paramLabel = "THEME") String theme,
            @Parameters(paramLabel = "NAME", description = "Such as \"Landing Page\".") String name,
            @Mixin Place place) {
        var scaffold = new Scaffold(place.folder(), theme);
        String layout = NewComponent.checked(name);
        report(scaffold.layout(layout), "Its item is " + scaffold.layouts() + "/" + layout);
    }

    private void report(List<Path> files, String next) {
        var out = spec.commandLine().getOut();
        files.forEach(file -> out.println("Wrote " + file));
        out.println(next);
    }
}
