package dev.vitrine.page.shell;

import dev.vitrine.page.dom.Element;

/** A short message that fades by itself. */
public final class Toast {
  private Toast() {}

  public static void show(String message) {
    Element holder = Element.byId("toast");
    holder.clear();
    Element toast = holder.add("toast-template");
    toast.setText(message);
    toast.on("animationend", event -> toast.remove());
  }
}
