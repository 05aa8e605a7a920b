package dev.vitrine.e2e.harness;

import java.util.Map;
import java.util.TreeMap;

/**
 * What the page has asked of WebGL 2. It needs {@link Visit#probeGl}; in the page it is {@code
 * glProbe}.
 */
public final class GlProbe {
  private final ViewerPage page;

  GlProbe(ViewerPage page) {
    this.page = page;
  }

  /** Starts the count of calls again. */
  public void reset() {
    page.eval("glProbe.calls = {}, void (glProbe.earlier = new Set(glProbe.live.keys()))");
  }

  /** How often each method was called. */
  public Map<String, Integer> calls() {
    return counts("glProbe.calls");
  }

  public int totalCalls() {
    return calls().values().stream().mapToInt(Integer::intValue).sum();
  }

  public int draws() {
    return calls().entrySet().stream()
        .filter(call -> call.getKey().matches("draw(Arrays|Elements|Range).*"))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  /**
   * The number of undeleted objects of each kind: {@code Buffer}, {@code Texture}, {@code Program}
   * and so on.
   */
  public Map<String, Integer> liveObjects() {
    return counts(
        "[...glProbe.live.values()].reduce((counts, kind) => ({ ...counts, [kind]: (counts[kind] ?? 0) + 1 }), {})");
  }

  /** The most textures that any program made since the last reset reads. */
  public int mostTextures() {
    return (Integer) page.eval("glProbe.mostTextures()");
  }

  /** Takes every context away, as a driver reset does. None is ever restored. */
  public void loseContexts() {
    page.eval(
        "glProbe.contexts.forEach((gl) => gl.getExtension('WEBGL_lose_context')?.loseContext())");
  }

  private Map<String, Integer> counts(String expression) {
    Map<String, Integer> counts = new TreeMap<>();
    ((Map<?, ?>) page.eval(expression))
        .forEach((name, count) -> counts.put((String) name, (Integer) count));
    return counts;
  }
}
