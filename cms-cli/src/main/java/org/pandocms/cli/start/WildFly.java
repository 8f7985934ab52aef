package org.pandocms.cli.start;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.net.Inet4Address;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.pandocms.cli.data.DataFolder;
import org.pandocms.cli.data.Folders;

/**
 * How WildFly is set up for one Pando server. Its home is shared and only read; all that it writes goes to the data
 * folder.
 */
public record WildFly(Path home, Path war, DataFolder data, Address address, ThemeSetup themes, int heapMebibytes) {
    /** Within the server's folder. */
    static final String STARTUP_MARKER = "tmp/startup-marker";

    public static final int USUAL_HEAP = 512;

    /** A start may have a large database to migrate or compact. */
    static final Duration BOOT_LIMIT = Duration.ofHours(1);

    /** How long a stop waits for open requests. */
    private static final int DRAIN_SECONDS = 20;

    /** Where the archive has WildFly, or else where the build of a checkout unpacks it. */
    public static Path homeIn(Path home) {
        Path bundled = home.resolve("wildfly");
        return Files.exists(bundled.resolve("jboss-modules.jar"))
                ? bundled
                : home.resolve("cms-cli/target/wildfly-" + Versions.of("wildfly"));
    }

    public Path configuration() {
        return data.server().resolve("configuration/standalone.xml");
    }

    /** Only a node of a cluster has it. */
    Path descriptor() {
        return data.server().resolve("ROOT.war/WEB-INF/web.xml");
    }

    public Path log() {
        return data.server().resolve("log/server.log");
    }

    /** WildFly writes this when it has booted: "success" or "error", and the time. */
    Path startupMarker() {
        return data.server().resolve(STARTUP_MARKER);
    }

    private Path temporary() {
        return data.server().resolve("tmp");
    }

    /** Writes the configuration afresh, unpacks the WAR, and clears what an earlier run left behind. */
    public void prepare() throws IOException {
        var folder = data.server().resolve("configuration");
        Folders.empty(folder);
        Folders.empty(temporary());
        Deployment.unpack(war, data.server().resolve("ROOT.war"));
        themes.addJarsTo(data.server().resolve("ROOT.war"), data.extensions());
        for (var name : List.of("standalone.xml", "logging.properties")) {
            try (var in = WildFly.class.getResourceAsStream(name)) {
                Files.copy(in, folder.resolve(name), REPLACE_EXISTING);
            }
        }
        Files.deleteIfExists(descriptor());
        Files.deleteIfExists(startupMarker());
        Files.deleteIfExists(data.startError());
    }

    /** Makes both logs one JSON object to a line. It must follow {@link #prepare}. */
    void logAsJson() throws IOException {
        Files.writeString(
                configuration(),
                Files.readString(configuration())
                        .replaceAll("<named-formatter name=\"\\w+\"/>", "<named-formatter name=\"JSON\"/>"));
    }

    public List<String> jvmOptions() {
        var options = new ArrayList<>(List.of(
                "-Xms256m",
                "-Xmx" + heapMebibytes + "m",
                // A collector that stops all threads until it is done would keep visitors waiting for seconds during a
                // large publish.
                "-XX:+UseG1GC",
                "-XX:MaxGCPauseMillis=25",
                "-XX:MetaspaceSize=256m",
                "-XX:-UsePerfData",
                "--enable-native-access=ALL-UNNAMED",
                "--add-modules=java.se",
                "--add-exports=java.desktop/sun.awt=ALL-UNNAMED",
                "--add-opens=java.management/javax.management=ALL-UNNAMED",
                "--add-opens=java.naming/javax.naming=ALL-UNNAMED"));
        for (var opened :
                List.of("lang", "lang.invoke", "lang.reflect", "io", "net", "security", "util", "util.concurrent")) {
            options.add("--add-opens=java.base/java." + opened + "=ALL-UNNAMED");
        }
        if (Runtime.version().feature() >= 23) {
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        options.addAll(List.of(
                "-Dfile.encoding=UTF-8",
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + temporary(),
                "-Djava.net.preferIPv4Stack=" + (address.host() instanceof Inet4Address),
                "-Djdk.serialFilter=maxbytes=10485760;maxdepth=128;maxarray=100000;maxrefs=300000",
                // Or WildFly asks DNS for the machine's name, which takes seconds on some networks.
                "-Djboss.qualified.host.name=localhost",
                // WildFly chooses this by itself when it sees Jackson in the WAR, but with a warning.
                "-Dresteasy.preferJacksonOverJsonB=true",
                "-Dorg.wildfly.sigterm.suspend.timeout=" + DRAIN_SECONDS,
                "-Djboss.as.management.blocking.timeout=" + BOOT_LIMIT.toSeconds(),
                "-Djboss.home.dir=" + home,
                "-Djboss.server.base.dir=" + data.server(),
                "-Dlogging.configuration="
                        + configuration().resolveSibling("logging.properties").toUri(),
                "-Djboss.bind.address=" + address.host().getHostAddress(),
                "-Djboss.http.port=" + address.port(),
                "-Dpando.themes=" + themes.folder(),
                "-Dpando.dev=" + themes.reloading(),
                "-Dpando.data=" + data.path()));
        return options;
    }
}
