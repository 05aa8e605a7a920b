package dev.vitrine.page.inspect;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.dom.Options;
import dev.vitrine.page.dom.Worker;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.shell.Panels;
import dev.vitrine.page.text.Figures;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;

/**
 * The report of the Khronos validator, which is fetched and run in a worker once the panel is
 * opened.
 */
public final class ValidationPanel {
  private static final List<String> SEVERITIES = List.of("error", "warning", "note", "hint");

  private final ViewerElement viewer;
  private final Element verdict = Element.byId("verdict");
  private final Element issues = Element.byId("issues");
  private @Nullable Worker running;

  public ValidationPanel(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect(Panels panels) {
    panels.fillWith("check-panel", this::start);
    viewer.on("loadstart", event -> stop());
  }

  private void start() {
    Worker worker = Worker.start("workers/validator.js");
    running = worker;
    issues.clear();
    conclude("running", "Checking…");
    worker.on("message", event -> receive(worker, (Report) event.getData()));
    worker.on("error", event -> fail(worker, "It did not load, or could not read this file."));
    Browser.when(
        viewer.readFile(),
        file -> worker.postMessage(Options.create().with("file", file)),
        reason -> fail(worker, reason));
  }

  private void receive(Worker worker, Report message) {
    String uri = message.getUri();
    if (uri == null) {
      report(message);
      return;
    }
    Options answer = Options.create().with("uri", uri);
    Browser.when(
        viewer.readFile(uri),
        file -> worker.postMessage(answer.with("file", file)),
        reason -> worker.postMessage(answer.with("failure", reason)));
  }

  private void stop() {
    if (running != null) {
      running.terminate();
      running = null;
    }
  }

  private void fail(Worker worker, String reason) {
    if (worker != running) {
      return;
    }
    stop();
    conclude("error", "The validator did not run. " + reason);
  }

  private void report(Report report) {
    stop();
    List<Issue> found = Lists.of(report.getMessages());
    found.sort(Comparator.comparingInt(issue -> issue.getSeverity()));
    for (Issue issue : found) {
      Element item = issues.add("issue-template");
      item.setAttribute("data-severity", SEVERITIES.get(issue.getSeverity()));
      item.find("strong").setText(SEVERITIES.get(issue.getSeverity()));
      item.find("span").setText(issue.getMessage());
      item.find("code").setText(issue.getPointer());
    }
    String counts =
        Figures.count(report.getNumErrors(), "error")
            + ", "
            + Figures.count(report.getNumWarnings(), "warning")
            + (report.isTruncated() ? " before the validator reached its limit" : "");
    if (report.getNumErrors() > 0) {
      conclude("error", "Not valid glTF: " + counts);
    } else if (report.isTruncated()) {
      conclude("warning", "Partly checked: " + counts);
    } else {
      conclude(report.getNumWarnings() > 0 ? "warning" : "none", "Valid glTF: " + counts);
    }
  }

  private void conclude(String severity, String text) {
    verdict.setAttribute("data-severity", severity);
    verdict.setText(text);
  }

  interface Report extends JSObject {
    /** If there is one, this is no report yet: the validator asks for that file. */
    @JSProperty
    @Nullable String getUri();

    @JSProperty
    int getNumErrors();

    @JSProperty
    int getNumWarnings();

    @JSProperty
    boolean isTruncated();

    @JSProperty
    JSArrayReader<Issue> getMessages();
  }

  interface Issue extends JSObject {
    @JSProperty
    int getSeverity();

    @JSProperty
    String getMessage();

    @JSProperty
    String getPointer();
  }
}
