package dev.vitrine.material;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Buffer;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.Resource;
import java.util.List;

/** Parameters laid out as reflection says a program wants them. A value that is not set is zero. */
final class UniformBlock implements Resource {
  private final List<Program.Member> members;
  private final Parameters parameters;
  private final Buffer buffer;
  private final float[] words;
  private int uploadedRevision = -1;

  UniformBlock(Device device, Program.Block layout, Parameters parameters) {
    this.members = layout.members();
    this.parameters = parameters;
    this.words = new float[layout.size()];
    this.buffer = device.createBuffer(Buffer.Kind.UNIFORMS, words.length * Float.BYTES);
  }

  /** The buffer, brought up to date. */
  Buffer current() {
    if (uploadedRevision != parameters.revision()) {
      uploadedRevision = parameters.revision();
      for (int i = 0; i < members.size(); i++) {
        pack(members.get(i));
      }
      buffer.replace(words, words.length);
      for (int i = 0; i < members.size(); i++) {
        if (members.get(i).integer()) {
          writeIntegers(members.get(i));
        }
      }
    }
    return buffer;
  }

  private void pack(Program.Member member) {
    float[] value = parameters.get(member.name());
    int length = member.runLength();
    for (int run = 0; value != null && run < member.runs() && run * length < value.length; run++) {
      int count = Math.min(length, value.length - run * length);
      System.arraycopy(value, run * length, words, member.offset() + run * member.stride(), count);
    }
  }

  /**
   * The bits of a negative integer are no number as a float, and would not reach the GPU as one.
   */
  private void writeIntegers(Program.Member member) {
    int[] integers = new int[member.runLength()];
    for (int run = 0; run < member.runs(); run++) {
      int start = member.offset() + run * member.stride();
      for (int i = 0; i < integers.length; i++) {
        integers[i] = (int) words[start + i];
      }
      buffer.write(start * Float.BYTES, Bytes.ofInts(integers));
    }
  }

  @Override
  public void dispose() {
    buffer.dispose();
  }
}
