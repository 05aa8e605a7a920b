package dev.vitrine.e2e.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;

/** A page in a context of its own in {@link Chromium}. */
final class PlaywrightTab implements Tab {
  private final Page page;
  private final List<String> uncaught = new ArrayList<>();
  private boolean crashed;

  PlaywrightTab(Browser browser, Browser.NewContextOptions options, List<String> initScripts) {
    BrowserContext context = browser.newContext(options);
    context.setDefaultTimeout(ViewerPage.PATIENCE.toMillis());
    initScripts.forEach(context::addInitScript);
    page = context.newPage();
    page.onPageError(uncaught::add);
    page.onCrash(
        unused -> {
          crashed = true;
          uncaught.add("The page crashed");
        });
  }

  Page page() {
    return page;
  }

  @Override
  public void open(String url) {
    page.navigate(url);
  }

  @Override
  public Object call(String function, Object argument) {
    return page.evaluate(function, argument);
  }

  @Override
  public Snapshot screenshot() {
    return Snapshot.decode(page.screenshot());
  }

  @Override
  public void drag(Gestures.Stroke stroke) {
    new Gestures(page).drag(stroke);
  }

  @Override
  public List<String> takeUncaught() {
    List<String> taken = List.copyOf(uncaught);
    uncaught.clear();
    return taken;
  }

  @Override
  public boolean isOpen() {
    return !crashed && !page.isClosed();
  }

  @Override
  public void close() {
    page.context().close();
  }
}
