package dev.vitrine.material;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.Resource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/**
 * Owns a device's programs. A variant is compiled when first asked for, and shared from then on.
 */
public final class ProgramCache implements Resource {
  private final Device device;
  private final Map<Variant, Program> programs = new HashMap<>();

  public ProgramCache(Device device) {
    this.device = device;
  }

  public Program get(Effect effect, String pass, Directives directives) {
    String definitions = directives.definitions(directive -> effect.heeds(pass, directive));
    return programs.computeIfAbsent(
        new Variant(effect, pass, definitions),
        variant -> device.createProgram(effect.source(pass, definitions)));
  }

  /** Frees the programs of one effect. */
  public void forget(Effect effect) {
    for (Variant variant : new ArrayList<>(programs.keySet())) {
      if (variant.effect().equals(effect)) {
        requireNonNull(programs.remove(variant)).dispose();
      }
    }
  }

  @Override
  public void dispose() {
    programs.values().forEach(Program::dispose);
    programs.clear();
  }

  private record Variant(Effect effect, String pass, String definitions) {}
}
