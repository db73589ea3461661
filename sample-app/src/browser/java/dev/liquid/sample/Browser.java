package dev.liquid.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium from the PATH. Nothing is downloaded. */
final class Browser implements AutoCloseable {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");

    private final ChromeDriver driver;
    private final String root;

    Browser(int port) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update", "--accept-lang=en");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        root = "http://127.0.0.1:" + port;
        resize(1280, 800);
    }

    void open(String path) {
        driver.get(root + path);
    }

    WebElement find(String selector) {
        return patiently().until(page -> loaded() ? page.findElement(By.cssSelector(selector)) : null);
    }

    void awaitText(String selector, String text) {
        patiently()
                .withMessage("'" + text + "' in " + selector)
                .until(page -> loaded()
                        && page.findElement(By.cssSelector(selector)).getText().contains(text));
    }

    void awaitTextInFrame(String selector, String text) {
        patiently().withMessage("'" + text + "' in the frame " + selector).until(page -> {
            try {
                return page.switchTo()
                        .frame(page.findElement(By.cssSelector(selector)))
                        .getPageSource()
                        .contains(text);
            } finally {
                page.switchTo().defaultContent();
            }
        });
    }

    /** Waits until a script returns a value, and fails with the last one that it returned. */
    void awaitValue(String code, Object expected) {
        patiently()
                .withMessage(() -> "'" + expected + "' and not '" + script(code) + "' from " + code)
                .until(page -> loaded() && expected.equals(script(code)));
    }

    /** Presses keys wherever the focus is. */
    void type(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    void confirm() {
        patiently().until(ExpectedConditions.alertIsPresent()).accept();
    }

    Object script(String code) {
        return driver.executeScript(code);
    }

    /** Returns the warnings and errors since the last call. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Checks that the page fits a phone and a desktop, and with {@code -Dscreenshots} saves a picture of each. */
    void look(String name) throws IOException {
        for (int width : List.of(375, 1280)) {
            resize(width, 800);
            // Ace lays itself out in the frames that follow.
            driver.executeAsyncScript(
                    "let left = 5; const next = () => left-- ? requestAnimationFrame(next) : arguments[0](); next()");
            assertThat(script("const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                    .as("sideways scrolling of %s at %d px", name, width)
                    .isEqualTo(0L);
            if (System.getProperty("screenshots") != null) {
                Map<String, Object> clip = Map.of(
                        "x",
                        0,
                        "y",
                        0,
                        "scale",
                        1,
                        "width",
                        width,
                        "height",
                        script("return document.documentElement.scrollHeight"));
                Object png = driver.executeCdpCommand(
                                "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip))
                        .get("data");
                Files.write(
                        Files.createDirectories(SCREENSHOTS).resolve(name + "-" + width + ".png"),
                        Base64.getDecoder().decode((String) png));
            }
        }
    }

    @Override
    public void close() {
        driver.quit();
    }

    private void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private boolean loaded() {
        return Boolean.TRUE.equals(
                script("return document.readyState === 'complete' && !document.querySelector('.htmx-settling')"));
    }

    private WebDriverWait patiently() {
        WebDriverWait wait = new WebDriverWait(driver, Duration.ofSeconds(90), Duration.ofMillis(100));
        // An element can go away while it is being read.
        wait.ignoring(WebDriverException.class);
        return wait;
    }

    private static File onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The browser test needs " + program + " on the PATH"));
    }
}
