package org.pandocms.cli.build;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Runs Maven if a source file differs from the last build's, and sets the results aside where no later build changes
 * them. The launchers run this file as a source program, so it may use nothing but the JDK.
 */
public final class Build {

    private static final List<String> OUTPUTS = List.of("cms-cli/target/pando.jar", "cms-web/target/ROOT.war");
    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** A server reads its WAR only while it starts, so a few builds back is far enough. */
    private static final int BUILDS_KEPT = 3;

    private final Path home;
    private final Path builds;
    private final Map<String, String> environment;

    Build(Path home, Map<String, String> environment) {
        this.home = home;
        this.builds = home.resolve("cms-cli/target/builds");
        this.environment = environment;
    }

    public static void main(String[] arguments) throws InterruptedException {
        try {
            new Build(Path.of(arguments[0]).toAbsolutePath().normalize(), System.getenv()).run();
        } catch (IllegalStateException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        } catch (IOException e) {
            System.err.println("Pando could not be built in " + arguments[0] + ": " + e + ".");
            System.exit(1);
        }
    }

    void run() throws IOException, InterruptedException {
        Files.createDirectories(builds);
        try (var lock = FileChannel.open(builds.resolve("lock"), CREATE, WRITE)) {
            if (lock.tryLock() == null) {
                System.err.println("Waiting for another pando command to finish building.");
                lock.lock();
            }
            if (environment.getOrDefault("PANDO_SKIP_BUILD", "").isEmpty()) {
                buildIfChanged();
            } else if (!isBuilt()) {
                throw new IllegalStateException("PANDO_SKIP_BUILD is set, but Pando has not been built yet.");
            }
            setAside();
        }
    }

    private boolean isBuilt() {
        return OUTPUTS.stream().map(home::resolve).allMatch(Files::exists);
    }

    private void buildIfChanged() throws IOException, InterruptedException {
        var record = builds.resolve("sources");
        Set<String> before = Files.exists(record) ? Set.copyOf(Files.readAllLines(record)) : Set.of();
        var now = sources();
        if (now.equals(before) && isBuilt()) {
            return;
        }
        var maven = maven();
        System.err.println(
                before.isEmpty()
                        ? "Building Pando. The first build downloads WildFly and takes a few minutes."
                        : "Building Pando, because its sources have changed.");
        for (var line : before) {
            var source = home.resolve(line.split(" ", 3)[2]);
            if (!Files.exists(source)) {
                // Maven would go on packaging its copies of a file that has been deleted.
                var module = home.resolve(home.relativize(source).getName(0));
                delete(module.resolve("target/classes"));
                delete(module.resolve("target/ROOT"));
                for (var archive : list(module.resolve("target"), ".jar")) {
                    delete(archive);
                }
            }
        }
        var process = maven.start();
        var stop = new Thread(process::destroy);
        Runtime.getRuntime().addShutdownHook(stop);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("Pando could not be built: Maven gives the reason above.");
        }
        Files.write(record, now);
    }

    /** A line for each file that goes into the build: its time, its size and its path. */
    private Set<String> sources() throws IOException {
        var roots = new ArrayList<>(List.of(home.resolve("pom.xml")));
        // Every module, so that an extension's counts too. The journeys go into no build.
        for (var module : list(home, "")) {
            if (!module.endsWith("it-tests")) {
                roots.add(module.resolve("pom.xml"));
                roots.add(module.resolve("src/main"));
            }
        }
        var lines = new TreeSet<String>();
        for (var root : roots.stream().filter(Files::exists).toList()) {
            try (var files = Files.walk(root)) {
                for (var file : files.filter(Files::isRegularFile).toList()) {
                    lines.add(stamp(file) + " " + Files.size(file) + " " + home.relativize(file));
                }
            }
        }
        return lines;
    }

    private ProcessBuilder maven() {
        var jdk = System.getProperty("java.home");
        if (!Files.exists(Path.of(jdk, "bin", WINDOWS ? "javac.exe" : "javac"))) {
            throw new IllegalStateException(
                    "Pando needs a JDK, but " + jdk + " has no compiler: install a full JDK, or set JAVA_HOME.");
        }
        var mvn = List.of(environment
                        .getOrDefault("PATH", environment.getOrDefault("Path", ""))
                        .split(File.pathSeparator, -1))
                .stream()
                .map(folder -> new File(folder, WINDOWS ? "mvn.cmd" : "mvn"))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "Pando needs Maven to build itself, but mvn is not on the PATH: install Maven 3.8 or later."));
        var maven = new ProcessBuilder(
                mvn.getAbsolutePath(),
                "-B",
                "-q",
                "-Dquick",
                "-Dmaven.test.skip=true",
                "-pl",
                "cms-web,cms-cli",
                "-am",
                "package");
        maven.environment().put("JAVA_HOME", jdk);
        // Or Maven ends with a colour code, also when its output is a file.
        maven.environment().merge("MAVEN_OPTS", " -Djansi.noreset=true", String::concat);
        if (Runtime.version().feature() >= 23) {
            // Or Maven's own libraries set off four lines of warnings.
            maven.environment().merge("MAVEN_OPTS", " --sun-misc-unsafe-memory-access=allow", String::concat);
        }
        return maven.directory(home.toFile())
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    /** Maven rewrites its outputs in place, which would break a command that runs from them. */
    private void setAside() throws IOException {
        long newest = 0;
        long size = 0;
        for (var output : OUTPUTS) {
            newest = Math.max(newest, stamp(home.resolve(output)));
            size += Files.size(home.resolve(output));
        }
        var build = builds.resolve(newest + "-" + size + ".build");
        if (!Files.exists(build)) {
            var partial = builds.resolve("partial");
            delete(partial);
            Files.createDirectory(partial);
            for (var output : OUTPUTS) {
                var file = home.resolve(output);
                Files.copy(file, partial.resolve(file.getFileName()));
            }
            Files.move(partial, build, ATOMIC_MOVE);
            prune(build);
        }
        var current = builds.resolve("current");
        var line = build.getFileName() + System.lineSeparator();
        if (!Files.exists(current) || !Files.readString(current).equals(line)) {
            Files.move(Files.writeString(builds.resolve("next"), line), current, ATOMIC_MOVE);
        }
    }

    private void prune(Path current) throws IOException {
        var older = new ArrayList<>(list(builds, ".build"));
        older.remove(current);
        for (var build : older.subList(0, Math.max(0, older.size() - BUILDS_KEPT + 1))) {
            // Windows refuses to delete a JAR that is in use. A later build tries again.
            if (build.resolve("pando.jar").toFile().delete()) {
                delete(build);
            }
        }
    }

    private static long stamp(Path file) throws IOException {
        return Files.getLastModifiedTime(file).toMillis();
    }

    private static List<Path> list(Path folder, String suffix) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (var files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (var files = Files.walk(tree)) {
                for (var file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
