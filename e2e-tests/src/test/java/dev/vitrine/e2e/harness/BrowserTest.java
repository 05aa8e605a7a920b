package dev.vitrine.e2e.harness;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/**
 * Gives each test a site of its own, closes what it opened, and fails it on an uncaught error in a
 * page.
 */
public abstract class BrowserTest {
  protected final Site site = new Site();

  private final List<Site> sites = new ArrayList<>(List.of(site));
  private final List<ViewerPage> pages = new ArrayList<>();

  /** Starts to describe a page on {@link #site}. */
  protected Visit visit() {
    return new Visit(site, pages::add);
  }

  protected Site otherOrigin() {
    Site other = new Site();
    sites.add(other);
    return other;
  }

  @AfterEach
  final void closePages() {
    pages.forEach(ViewerPage::close);
    sites.forEach(Site::close);
    pages.forEach(ViewerPage::assertNoUncaughtErrors);
  }
}
