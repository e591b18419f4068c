package org.trialstream.contract;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium. */
final class Browser {
    private Browser() {}

    static ChromeDriver open() {
        var options = new ChromeOptions()
                .setBinary(Tools.find("chromium", "chromium-browser", "google-chrome")
                        .toFile());
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--window-size=1400,1000");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Tools.find("chromedriver").toFile())
                        .build(),
                options);
    }

    /** The page replaces its parts while the test looks at them. */
    static void eventually(ThrowingRunnable... steps) {
        await().atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .ignoreExceptions()
                .untilAsserted(() -> {
                    for (ThrowingRunnable step : steps) {
                        step.run();
                    }
                });
    }
}
