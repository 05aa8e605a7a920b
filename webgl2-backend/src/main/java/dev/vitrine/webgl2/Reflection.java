package dev.vitrine.webgl2;

import dev.vitrine.gpu.Program;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSObject;

/**
 * Asks a linked program what it reads. Blocks are std140, and every uniform outside one is a
 * texture.
 */
final class Reflection {
  /**
   * Each type of uniform with more than one number, or with integers: code, columns, rows, and 1
   * for integers.
   */
  private static final int[] TYPES = {
    0x8B50_120,
    0x8B51_130,
    0x8B52_140, // vec
    0x8B5A_220,
    0x8B5B_330,
    0x8B5C_440, // square mat
    0x8B65_230,
    0x8B66_240,
    0x8B67_320,
    0x8B68_340,
    0x8B69_420,
    0x8B6A_430, // other mat
    0x1404_111,
    0x8B53_121,
    0x8B54_131,
    0x8B55_141, // int
    0x1405_111,
    0x8DC6_121,
    0x8DC7_131,
    0x8DC8_141, // uint
    0x8B56_111,
    0x8B57_121,
    0x8B58_131,
    0x8B59_141 // bool
  };

  private static final int FLOAT = 0x1406_110;

  /** In std140 every array element and matrix column starts a new vec4. */
  private static final int STRIDE = 4;

  private Reflection() {}

  /** Gives each block a slot and each texture a unit. The program must be in use. */
  static Program.Layout bindAndDescribe(Gl gl, JSObject program) {
    int[] indices = new int[gl.getProgramParameter(program, Gl.ACTIVE_UNIFORMS)];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = i;
    }
    Gl.Numbers blockOf = gl.getActiveUniforms(program, indices, Gl.UNIFORM_BLOCK_INDEX);
    Gl.Numbers offsetOf = gl.getActiveUniforms(program, indices, Gl.UNIFORM_OFFSET);

    List<Program.Block> blocks = new ArrayList<>();
    int blockCount = gl.getProgramParameter(program, Gl.ACTIVE_UNIFORM_BLOCKS);
    for (int block = 0; block < blockCount; block++) {
      int size =
          gl.getActiveUniformBlockParameter(program, block, Gl.UNIFORM_BLOCK_DATA_SIZE)
              / Float.BYTES;
      blocks.add(
          new Program.Block(gl.getActiveUniformBlockName(program, block), size, new ArrayList<>()));
    }
    List<String> textures = new ArrayList<>();
    for (int i = 0; i < indices.length; i++) {
      Gl.ActiveInfo uniform = gl.getActiveUniform(program, i);
      if (blockOf.get(i) >= 0) {
        blocks.get(blockOf.get(i)).members().add(member(uniform, offsetOf.get(i) / Float.BYTES));
      } else {
        gl.uniform1i(gl.getUniformLocation(program, uniform.getName()), textures.size());
        textures.add(uniform.getName());
      }
    }
    for (int block = 0; block < blockCount; block++) {
      gl.uniformBlockBinding(program, block, block);
    }
    return new Program.Layout(blocks, textures);
  }

  private static Program.Member member(Gl.ActiveInfo uniform, int offset) {
    String name = uniform.getName();
    int code = uniform.getType();
    int type = FLOAT;
    for (int known : TYPES) {
      type = known >> 12 == code ? known : type;
    }
    int columns = type >> 8 & 0xf;
    int rows = type >> 4 & 0xf;
    String bareName = name.endsWith("[0]") ? name.substring(0, name.length() - 3) : name;
    return new Program.Member(
        bareName, offset, rows, columns * uniform.getSize(), STRIDE, (type & 1) == 1);
  }
}
