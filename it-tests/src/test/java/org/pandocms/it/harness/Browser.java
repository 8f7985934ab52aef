package org.pandocms.it.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.CommandPayload;
import org.openqa.selenium.remote.Response;
import org.opentest4j.TestAbortedException;

/**
 * The one headless Chromium, started when a test first asks for it. A test that used it and fails leaves a screenshot
 * and the console's log in {@code target/screenshots}.
 */
public final class Browser implements BeforeEachCallback, AfterTestExecutionCallback {
    private static final int WIDTH = 1440;
    private static final int HEIGHT = 900;

    private static final List<LogEntry> CONSOLE = new ArrayList<>();
    private static @Nullable ChromeDriver driver;
    private static boolean usedByThisTest;

    public static ChromeDriver driver() {
        if (driver == null) {
            driver = start();
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        usedByThisTest = true;
        return driver;
    }

    static List<LogEntry> console() {
        CONSOLE.addAll(driver().manage().logs().get(LogType.BROWSER).getAll());
        return List.copyOf(CONSOLE);
    }

    /** Each test gets a blank page, no cookies, no stored data and an empty log. */
    @Override
    public void beforeEach(ExtensionContext context) {
        if (usedByThisTest) {
            driver().get("about:blank");
            resize(driver(), WIDTH, HEIGHT);
            driver().executeCdpCommand("Network.clearBrowserCookies", Map.of());
            driver().executeCdpCommand(
                            "Storage.clearDataForOrigin",
                            Map.of(
                                    "origin",
                                    SharedServer.WILDFLY.address().url().toString(),
                                    "storageTypes",
                                    "local_storage"));
            console();
        }
        CONSOLE.clear();
        usedByThisTest = false;
    }

    @Override
    public void afterTestExecution(ExtensionContext context) throws IOException {
        var failure = context.getExecutionException().filter(e -> !(e instanceof TestAbortedException));
        if (usedByThisTest && failure.isPresent()) {
            var folder = Files.createDirectories(Checkout.ROOT.resolve("it-tests/target/screenshots"));
            var name = context.getRequiredTestClass().getSimpleName() + "."
                    + context.getRequiredTestMethod().getName();
            var picture = Files.write(folder.resolve(name + ".png"), driver().getScreenshotAs(OutputType.BYTES));
            Files.write(
                    folder.resolve(name + ".log"),
                    console().stream().map(LogEntry::toString).toList());
            System.out.println("The browser's last screen is in " + picture);
            // A button that it left pressed would swallow the next test's first click.
            driver().resetInputState();
        }
    }

    private static ChromeDriver start() {
        var options = new ChromeOptions()
                .setBinary(find("PANDO_TEST_CHROMIUM", "chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--window-size=1440,900",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        // Imported pages name outside hosts, which a test has no business calling.
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, Level.ALL.getName()));
        var service = new ChromeDriverService.Builder()
                .usingDriverExecutable(find("PANDO_TEST_CHROMEDRIVER", "chromedriver"))
                .build();
        ChromeDriver started = new ChromeDriver(service, options) {
            /** An element whose page is just being left gives this error, and waits know only the usual one. */
            @Override
            protected Response execute(CommandPayload command) {
                try {
                    return super.execute(command);
                } catch (WebDriverException failure) {
                    throw String.valueOf(failure.getRawMessage()).contains("does not belong to the document")
                            ? new StaleElementReferenceException("The page has been left", failure)
                            : failure;
                }
            }
        };
        resize(started, WIDTH, HEIGHT);
        return started;
    }

    /** The window's size includes its frame, even when headless. This is the size of the page, until the test ends. */
    public static void resize(ChromeDriver browser, int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private static File find(String setting, String... names) {
        var folders = List.of(System.getenv("PATH").split(File.pathSeparator, -1));
        return Optional.ofNullable(System.getenv(setting))
                .map(Path::of)
                .or(() -> Stream.of(names)
                        .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst())
                .orElseThrow(() -> new IllegalStateException(
                        names[0] + " is not on the PATH: install it, or give its path in " + setting + "."))
                .toFile();
    }
}
