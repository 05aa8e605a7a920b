package dev.vitrine.gpu;

import dev.vitrine.async.Task;
import java.util.List;

/** A vertex and a fragment shader, linked. */
public interface Program extends Resource {
  /** GLSL ES 3.00, with attribute locations stated in it. */
  record Source(String name, String vertex, String fragment) {}

  /** What a program reads, by reflection. Positions in these lists are slots and units. */
  record Layout(List<Block> blocks, List<String> textures) {}

  /** A uniform block, measured in four-byte words. */
  record Block(String name, int size, List<Member> members) {
    /** Equal for blocks that one buffer can serve. */
    public String signature() {
      StringBuilder text = new StringBuilder(name).append(size);
      for (Member member : members) {
        text.append(' ').append(member.name()).append('@').append(member.offset());
        text.append(member.integer() ? 'i' : 'f').append(member.runLength());
        text.append('x').append(member.runs());
      }
      return text.toString();
    }
  }

  /**
   * A uniform, as runs of numbers: one run for each array element or matrix column.
   *
   * @param stride from the start of one run to the next
   */
  record Member(String name, int offset, int runLength, int runs, int stride, boolean integer) {}

  /** Ends once {@link #layout()} will not have to wait. */
  Task<Task.Done> linked();

  /** Waits for the link if it must, and throws a failure with the driver's log if that failed. */
  Layout layout();
}
