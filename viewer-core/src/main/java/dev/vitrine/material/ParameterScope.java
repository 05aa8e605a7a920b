package dev.vitrine.material;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The GPU's copy of some parameters, and the textures that go with them. It owns a uniform buffer
 * for each block layout that programs have asked for; it does not own the textures.
 */
public final class ParameterScope implements Resource {
  private final Device device;
  private final Parameters parameters;
  private final Map<String, UniformBlock> blocks = new HashMap<>();
  private final Map<String, TextureSlot> slots = new HashMap<>();

  public ParameterScope(Device device, Parameters parameters) {
    this.device = device;
    this.parameters = parameters;
  }

  public Parameters parameters() {
    return parameters;
  }

  public void setTexture(String name, Texture texture, Sampler sampler) {
    TextureSlot slot = slots.get(name);
    if (slot == null) {
      slots.put(name, new TextureSlot(texture, sampler));
    } else {
      slot.texture = texture;
      slot.sampler = sampler;
    }
  }

  /** Whether any of a block's values are set here. */
  boolean feeds(Program.Block layout) {
    for (Program.Member member : layout.members()) {
      if (parameters.get(member.name()) != null) {
        return true;
      }
    }
    return false;
  }

  UniformBlock block(Program.Block layout) {
    return blocks.computeIfAbsent(
        layout.signature(), key -> new UniformBlock(device, layout, parameters));
  }

  @Nullable TextureSlot slot(String name) {
    return slots.get(name);
  }

  @Override
  public void dispose() {
    blocks.values().forEach(UniformBlock::dispose);
    blocks.clear();
  }

  /** Lets a texture be replaced under the bindings that have found it. */
  static final class TextureSlot {
    Texture texture;
    Sampler sampler;

    TextureSlot(Texture texture, Sampler sampler) {
      this.texture = texture;
      this.sampler = sampler;
    }
  }
}
