package dev.vitrine.page;

import dev.vitrine.page.dom.Element;

/** A short message that fades by itself. */
final class Toast {
  private Toast() {}

  static void show(String message) {
    Element holder = Element.byId("toast");
    holder.clear();
    Element toast = holder.add("toast-template");
    toast.setText(message);
    toast.on("animationend", event -> toast.remove());
  }
}
