package org.pandocms.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pandocms.cli.start.WildFly;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Launcher;
import org.pandocms.it.harness.Ports;
import org.pandocms.it.harness.Running;

/** Times a second start of Pando beside a stock, empty WildFly, each from its script to its ready line. */
public final class StartBenchmark {
    private static final int RUNS = 3;

    private StartBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        var folder = Checkout.freshFolder("bench-start");
        var pando = Launcher.command("start", "--port", Ports.free(), "--data", folder.resolve("pando"));
        // A user's start looks for changed sources, so this one does too.
        pando.environment().remove("PANDO_SKIP_BUILD");
        var stock = stockWildFly(folder.resolve("stock"));

        var stockTimes = new ArrayList<Double>();
        var pandoTimes = new ArrayList<Double>();
        for (int run = 0; run <= RUNS; run++) {
            stockTimes.add(secondsUntil("WFLYSRV0025", stock));
            pandoTimes.add(secondsUntil("Pando is ready at", pando));
        }

        System.out.printf(
                "start: Java %s, %d cores, median of %d after a first start%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), RUNS);
        double stockMedian = report("Stock WildFly", stockTimes);
        double pandoMedian = report("Pando", pandoTimes);
        double target = 1.5 * stockMedian + 5;
        System.out.printf(
                Locale.ROOT,
                "  Ratio %.2f. The target, 1.5 x stock + 5 s = %.1f s, %s.%n",
                pandoMedian / stockMedian,
                target,
                pandoMedian <= target ? "holds" : "is missed");
        System.exit(pandoMedian <= target ? 0 : 1);
    }

    /** The distribution's own script and configuration. Only its folder and its ports are moved. */
    private static ProcessBuilder stockWildFly(Path base) throws IOException {
        var home = WildFly.homeIn(Checkout.ROOT);
        Files.createDirectories(base.resolve("deployments"));
        var configuration = Files.createDirectories(base.resolve("configuration"));
        try (var files = Files.list(home.resolve("standalone/configuration"))) {
            for (var file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, configuration.resolve(file.getFileName()));
            }
        }
        var command = new ProcessBuilder(
                "sh",
                home.resolve("bin/standalone.sh").toString(),
                "-Djboss.http.port=" + Ports.free(),
                "-Djboss.https.port=" + Ports.free(),
                "-Djboss.management.http.port=" + Ports.free());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("JBOSS_HOME", home.toString());
        command.environment().put("JBOSS_BASE_DIR", base.toString());
        // Makes the script pass SIGTERM on to the server.
        command.environment().put("LAUNCH_JBOSS_IN_BACKGROUND", "1");
        return command;
    }

    private static double secondsUntil(String readyLine, ProcessBuilder command) {
        long start = System.nanoTime();
        try (var server = new Running(command)) {
            server.awaitOutput(readyLine);
            double seconds = (System.nanoTime() - start) / 1e9;
            server.stop();
            return seconds;
        }
    }

    /** Prints a line for one server, and gives the median of all starts but the first. */
    private static double report(String name, List<Double> times) {
        var later = times.stream().skip(1).sorted().toList();
        double median = later.get(RUNS / 2);
        System.out.printf(
                Locale.ROOT,
                "  %-14s %5.1f s  (from %.1f to %.1f; first start %.1f)%n",
                name,
                median,
                later.get(0),
                later.get(RUNS - 1),
                times.get(0));
        return median;
    }
}
