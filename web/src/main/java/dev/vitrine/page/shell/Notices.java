package dev.vitrine.page.shell;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.ViewerElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The warnings of the current load, and the question whether a dropped model may use the network.
 */
public final class Notices {
  private static final int MOST_LISTED = 100;

  private final ViewerElement viewer;
  private final Element notice = Element.byId("notice");
  private final List<Element> lists = Element.body().findAll(".warnings");
  private final List<Element> consents = Element.body().findAll("[data-consent]");
  private final Set<String> messages = new HashSet<>();

  public Notices(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect() {
    viewer.on("loadstart", event -> reset());
    viewer.on("warning", event -> warn((ViewerElement.Problem) event.getDetail()));
    viewer.on("error", event -> askIfBlocked((ViewerElement.Problem) event.getDetail()));
    Element.byId("notice-close").on("click", event -> notice.show(false));
    for (Element button : consents) {
      button.on("click", event -> viewer.allowRemoteFiles());
    }
  }

  private void reset() {
    messages.clear();
    lists.forEach(list -> list.clear());
    notice.show(false);
    for (Element button : consents) {
      button.show(false);
    }
  }

  private void warn(ViewerElement.Problem problem) {
    if (problem.getCode().equals(ViewerElement.Problem.CANNOT_TRACE)) {
      return;
    }
    // Reading a file again, to check or to save it, repeats what was wrong with its name.
    if (!messages.add(problem.getMessage())) {
      return;
    }
    int count = messages.size();
    if (count <= MOST_LISTED) {
      lists.forEach(list -> list.add("warning-template").setText(problem.getMessage()));
    }
    Element.byId("notice-title").setText(count == 1 ? "1 warning" : count + " warnings");
    notice.show(true);
    askIfBlocked(problem);
  }

  private void askIfBlocked(ViewerElement.Problem problem) {
    if (problem.getCode().equals("remote-blocked")) {
      for (Element button : consents) {
        button.show(true);
      }
    }
  }
}
