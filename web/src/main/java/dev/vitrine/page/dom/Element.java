package dev.vitrine.page.dom;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSMethod;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.file.File;

/**
 * An element of the page. It offers no way to write markup: what comes from a model or a link is
 * only ever text.
 */
@JSClass(transparent = true)
public abstract class Element implements JSObject {
  @JSBody(params = "id", script = "return document.getElementById(id);")
  public static native Element byId(String id);

  @JSBody(script = "return document.body;")
  public static native Element body();

  @JSBody(
      params = "id",
      script =
          "return document.importNode(document.getElementById(id).content.firstElementChild, true);")
  public static native Element fromTemplate(String id);

  @JSMethod("querySelector")
  public abstract Element find(String selector);

  public final List<Element> findAll(String selector) {
    return Lists.of(querySelectorAll(selector));
  }

  abstract JSArrayReader<Element> querySelectorAll(String selector);

  public abstract boolean matches(String selector);

  @JSMethod("addEventListener")
  public abstract void on(String type, Listener listener);

  public abstract @Nullable String getAttribute(String name);

  public abstract boolean hasAttribute(String name);

  public abstract void setAttribute(String name, String value);

  public abstract void removeAttribute(String name);

  public abstract void toggleAttribute(String name, boolean present);

  /** The value of {@code data-NAME}, or empty. */
  public final String data(String name) {
    String value = getAttribute("data-" + name);
    return value == null ? "" : value;
  }

  @JSProperty("textContent")
  public abstract String getText();

  @JSProperty("textContent")
  public abstract void setText(String text);

  @JSProperty
  public abstract String getValue();

  @JSProperty
  public abstract void setValue(String value);

  @JSProperty
  public abstract JSArrayReader<File> getFiles();

  public final void show(boolean shown) {
    toggleAttribute("hidden", !shown);
  }

  public final boolean isShown() {
    return !hasAttribute("hidden");
  }

  @JSBody(
      params = {"name", "value"},
      script = "this.style.setProperty(name, value);")
  public native void setStyle(String name, String value);

  public abstract void append(Element child);

  @JSMethod("replaceChildren")
  public abstract void clear();

  public abstract void remove();

  public abstract void click();

  public abstract void focus();

  /** Appends a copy of a template and returns it. */
  public final Element add(String templateId) {
    Element child = fromTemplate(templateId);
    append(child);
    return child;
  }

  public final void addOption(String label, String value) {
    Element option = add("option-template");
    option.setText(label);
    option.setValue(value);
  }

  @JSProperty("parentElement")
  public abstract Element getParent();

  @JSProperty
  public abstract boolean isChecked();

  @JSProperty
  public abstract void setChecked(boolean checked);

  public abstract void select();

  @JSProperty
  public abstract double getClientWidth();

  @JSProperty
  public abstract double getClientHeight();

  @JSBody(params = "name", script = "return getComputedStyle(this).getPropertyValue(name);")
  public native String computedStyle(String name);

  @JSBody(params = "type", script = "this.dispatchEvent(new Event(type));")
  public native void signal(String type);

  @JSBody(
      params = "listener",
      script = "new MutationObserver(listener).observe(this, { attributes: true });")
  public native void onAttributeChange(Listener listener);

  @JSBody(params = "listener", script = "new ResizeObserver(listener).observe(this);")
  public native void onResize(Listener listener);

  public abstract @Nullable Element closest(String selector);

  @JSProperty
  public abstract double getScrollTop();

  @JSProperty
  public abstract void setScrollTop(double pixels);
}
