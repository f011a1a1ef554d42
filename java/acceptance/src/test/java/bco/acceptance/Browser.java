package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import bco.solver.Checkout;
import bco.solver.record.Folders;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium at laptop width. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  Browser() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                Checkout.words(
                    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync "));
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  /** Opens a page, and checks that it asks for nothing but itself and logs no complaint. */
  void open(Path page) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1280, "height", 850, "deviceScaleFactor", 1, "mobile", false));
    driver.get("about:blank");
    logs("performance");
    driver.get(page.toUri().toString());
    List<String> requests =
        logs("performance").stream()
            .map(entry -> Checkout.records(entry).get(0).get("message"))
            .filter(event -> event.get("method").asText().equals("Network.requestWillBeSent"))
            .map(event -> event.at("/params/request/url").asText())
            .filter(url -> !url.startsWith("data:"))
            .toList();
    assertThat(requests).singleElement().asString().endsWith(Folders.nameOf(page));
    assertThat(logs("browser")).isEmpty();
  }

  /** Returns a JavaScript expression's value for each element {@code e} that a selector matches. */
  List<String> each(String selector, String expression) {
    return ((List<?>)
            driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => String("
                    + expression
                    + "))",
                selector))
        .stream().map(String::valueOf).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private List<String> logs(String kind) {
    return driver.manage().logs().get(kind).getAll().stream().map(LogEntry::getMessage).toList();
  }

  private static File onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () -> new AssertionError(program + " is not on the PATH; ./check installs it"));
  }
}
