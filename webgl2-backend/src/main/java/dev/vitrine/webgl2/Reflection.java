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
  private static final int FLOAT_VEC2 = 0x8B50;
  private static final int FLOAT_VEC4 = 0x8B52;
  private static final int FLOAT_MAT2 = 0x8B5A;
  private static final int FLOAT_MAT4 = 0x8B5C;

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
    int type = uniform.getType();
    int columns = type >= FLOAT_MAT2 && type <= FLOAT_MAT4 ? type - FLOAT_MAT2 + 2 : 1;
    int rows = type >= FLOAT_VEC2 && type <= FLOAT_VEC4 ? type - FLOAT_VEC2 + 2 : columns;
    String bareName = name.endsWith("[0]") ? name.substring(0, name.length() - 3) : name;
    return new Program.Member(bareName, offset, rows, columns * uniform.getSize(), STRIDE);
  }
}
