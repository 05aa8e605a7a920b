package dev.vitrine.page.effect;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.EffectInfo;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSArrayReader;

/** The effect's source in {@code <effect-editor>}, which is fetched when it is first seen. */
public final class SourceEditor {
  /** Typing must rest this long before the source is compiled. */
  private static final int PAUSE_MILLISECONDS = 250;

  private final Element editor = Element.byId("effect-editor");
  private String text = "";
  private JSArrayReader<EffectInfo.Problem> problems = new JSArray<>();
  private String severity = "error";
  private boolean requested;
  private int changes;

  /** The listener gets the text at each pause in typing. */
  public void onTyping(Consumer<String> listener) {
    editor.on(
        "change",
        event -> {
          int change = ++changes;
          text = editor.getValue();
          Browser.after(
              PAUSE_MILLISECONDS,
              timeout -> {
                if (change == changes) {
                  listener.accept(text);
                }
              });
        });
  }

  /** Starts the download, if there is a source to show. After a failure it tries again. */
  public void fetch() {
    if (requested || !editor.isShown()) {
      return;
    }
    requested = true;
    Browser.when(
        Browser.runScript("editor.js"),
        done -> {
          editor.setValue(text);
          mark(problems, severity);
        },
        reason -> {
          requested = false;
          Element.byId("effect-status").setText("The editor did not load. Check the connection.");
        });
  }

  /** Takes null for no effect. */
  public void show(@Nullable String source) {
    changes++;
    text = source == null ? "" : source;
    problems = new JSArray<>();
    editor.show(source != null);
    if (editor.matches(":defined")) {
      editor.setValue(text);
    }
  }

  void mark(JSArrayReader<EffectInfo.Problem> found, String kind) {
    problems = found;
    severity = kind;
    if (editor.matches(":defined")) {
      underline(editor, found, kind);
    }
  }

  @JSBody(
      params = {"editor", "problems", "severity"},
      script = "editor.mark(problems, severity);")
  private static native void underline(Element editor, JSObject problems, String severity);
}
