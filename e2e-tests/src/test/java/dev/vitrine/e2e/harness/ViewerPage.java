package dev.vitrine.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Page;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Drives an open page and the first viewer in it. */
public final class ViewerPage implements AutoCloseable {
  /** How long anything is waited for. */
  static final Duration PATIENCE = Duration.ofMinutes(1);

  private final Tab tab;
  private final Build build;

  ViewerPage(Tab tab, Build build) {
    this.tab = tab;
    this.build = build;
  }

  /** Playwright's page. In another browser than Chromium the test is skipped from here on. */
  public Page page() {
    assumeTrue(tab instanceof PlaywrightTab, "Only Chromium is driven by Playwright");
    return ((PlaywrightTab) tab).page();
  }

  /** The value of a JavaScript expression, which may use {@code viewer} and {@code await}. */
  public Object eval(String expression) {
    return eval(expression, null);
  }

  /** As above, with {@code arg} in scope. */
  public Object eval(String expression, Object arg) {
    return tab.call(
        "async (arg) => { const viewer = document.querySelector('vitrine-viewer, model-viewer'); return ("
            + expression
            + "); }",
        arg);
  }

  /** Waits for an expression to be true. */
  public ViewerPage until(String expression) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!Boolean.TRUE.equals(eval(expression))) {
      assertThat(deadline - System.nanoTime()).as("time left for %s", expression).isPositive();
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
    return this;
  }

  public double number(String expression) {
    return ((Number) eval(expression)).doubleValue();
  }

  /** The content of the Blob that an expression gives. */
  public byte[] bytes(String expression) {
    return Base64.getDecoder()
        .decode(
            (String)
                eval(
                    "btoa(Array.from(await ("
                        + expression
                        + ").bytes(), (b) => String.fromCharCode(b)).join(''))"));
  }

  /** Sets an attribute, or removes it when the value is null. */
  public ViewerPage set(String name, String value) {
    eval(
        "arg[1] == null ? viewer.removeAttribute(arg[0]) : viewer.setAttribute(...arg)",
        Arrays.asList(name, value));
    return this;
  }

  /** Sets {@code src} and waits for the picture. */
  public ViewerPage load(String url) {
    return set("src", url).awaitLoad();
  }

  /** Waits for the next outcome that has not been awaited yet, which must be a load. */
  public ViewerPage awaitLoad() {
    ViewerEvent outcome = await("load", "error");
    assertThat(outcome.type()).as("%s: %s", outcome.code(), outcome.message()).isEqualTo("load");
    if (build != null) {
      assertThat(eval("viewer.backend")).isEqualTo(build.backend());
    }
    return this;
  }

  /** Waits for the next outcome that has not been awaited yet, which must be an error. */
  public ViewerEvent awaitError() {
    ViewerEvent outcome = await("load", "error");
    assertThat(outcome.type()).isEqualTo("error");
    return outcome;
  }

  /**
   * The oldest event of these types that has not been awaited yet, whether past or still to come.
   */
  public ViewerEvent await(String... types) {
    return ViewerEvent.from(eval("harness.next(arg)", List.of(types)));
  }

  /** Every event of these types so far, in order. */
  public List<ViewerEvent> events(String... types) {
    List<?> recorded =
        (List<?>)
            eval("harness.events.filter((event) => arg.includes(event.type))", List.of(types));
    return recorded.stream().map(ViewerEvent::from).toList();
  }

  public List<ViewerEvent> warnings() {
    return events("warning");
  }

  public ViewerPage forgetEvents() {
    eval("harness.events.length = 0");
    return this;
  }

  /** Waits until loading and camera motion are over. */
  public ViewerPage settle() {
    eval("void await viewer.whenSettled()");
    return this;
  }

  /** Lets the browser run some animation frames. */
  public ViewerPage frames(int count) {
    eval("harness.frames(arg)", count);
    return this;
  }

  /** The viewer's own picture once it has settled, with its transparency. */
  public Snapshot snapshot() {
    String url = (String) eval("await viewer.whenSettled(), viewer.toDataURL()");
    return Snapshot.decode(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1)));
  }

  /** The whole page as a person sees it. */
  public Snapshot screenshot() {
    return tab.screenshot();
  }

  /** Drags with the mouse. */
  public ViewerPage drag(Gestures.Stroke stroke) {
    tab.drag(stroke);
    return this;
  }

  /** Clicks the element that a selector finds, once it is at rest and nothing covers it. */
  public ViewerPage click(String selector) {
    List<?> middle = (List<?>) eval("harness.reach(arg)", selector);
    double x = ((Number) middle.get(0)).doubleValue();
    double y = ((Number) middle.get(1)).doubleValue();
    return drag(new Gestures.Stroke(x, y, x, y));
  }

  /** All other input, in Chromium alone. */
  public Gestures input() {
    return new Gestures(page());
  }

  public GlProbe gl() {
    return new GlProbe(this);
  }

  /** Fails on any exception or rejection that the page has left uncaught since the last call. */
  public void assertNoUncaughtErrors() {
    assertThat(tab.takeUncaught()).as("uncaught errors in the page").isEmpty();
  }

  boolean isOpen() {
    return tab.isOpen();
  }

  @Override
  public void close() {
    tab.close();
  }
}
