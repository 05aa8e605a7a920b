package dev.vitrine.gpu;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.viewer.attribute.Attribute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A device that draws nothing, but remembers each draw and which of its resources are still held.
 */
public final class RecordingDevice implements Device {
  private static final Capabilities CAPABILITIES =
      new Capabilities(
          4096,
          16,
          1e9,
          List.of(),
          Map.of(PixelFormat.RGBA8, List.of(4, 2), PixelFormat.RGBA16F, List.of(4, 2)));
  private static final Pattern BLOCK = Pattern.compile("uniform (\\w+) \\{([^}]*)}");
  private static final Pattern MEMBER = Pattern.compile("(float|vec[234]|mat[34]) ([\\w, ]+);");
  private static final Pattern SAMPLER = Pattern.compile("uniform sampler2D (\\w+);");

  public final List<Draw> draws = new ArrayList<>();
  public final List<Program.Source> programs = new ArrayList<>();

  /** Without it draws are only counted, which allocates nothing. */
  public boolean recording = true;

  public int drawCount;

  /** Of all that has been written to vertex and index buffers. */
  public long geometryBytes;

  public Capabilities capabilities = CAPABILITIES;

  /** Which targets it refuses. */
  public Predicate<Target.Descriptor> refuses = target -> false;

  public boolean outOfMemory;

  /** Makes each fence. These are passed at once. */
  public Supplier<Task<Task.Done>> fences = Task::done;

  /** Passes as they begin and end, and what is done between them, while recording. */
  public final List<Object> events = new ArrayList<>();

  private final Set<Resource> live = new HashSet<>();
  private final Target screen = foreignTarget(4096, 4096);
  private Target drawnInto;
  private Rect viewport;
  private final Store[] uniforms = new Store[16];
  private final Texture[] textures = new Texture[16];
  private Linked program;
  private RenderState state;
  private boolean mirrored;

  /**
   * One call to draw, with what its shaders would have read.
   *
   * @param instances the floats of each instance's record
   * @param first with {@code count}, the run of the input's vertices that is visited
   */
  public record Draw(
      Program.Source program,
      RenderState state,
      boolean mirrored,
      List<float[]> instances,
      Map<String, List<Float>> values,
      Map<String, Texture> textures,
      Target target,
      Rect viewport,
      VertexInput.Descriptor input,
      int first,
      int count) {
    public boolean defines(String directive) {
      return program.fragment().contains("#define " + directive + " ");
    }
  }

  /** The event of rows that are written from their texels. */
  public record Rows(Texture texture, int firstRow, Bytes texels) {}

  /** The draws of a pass such as {@code surface/Default}. */
  public List<Draw> draws(String pass) {
    return draws.stream().filter(draw -> draw.program().name().equals(pass)).toList();
  }

  /** What was last written to a buffer as bytes. */
  public static Bytes bytesOf(Buffer buffer) {
    return ((Store) buffer).written;
  }

  /** What has been made and not disposed, but for programs, which a device keeps for good. */
  public Set<Resource> live() {
    return Set.copyOf(live);
  }

  @Override
  public Capabilities capabilities() {
    return capabilities;
  }

  @Override
  public Buffer createBuffer(Buffer.Kind kind, int byteLength) {
    return new Store(kind);
  }

  @Override
  public Texture createTexture(Texture.Descriptor descriptor) {
    return new Texels(descriptor);
  }

  @Override
  public Target createTarget(Target.Descriptor descriptor) {
    requireInPass(false);
    if (descriptor instanceof Target.Multisampled own) {
      return new Canvas(own, own.width(), own.height());
    }
    Texture.Descriptor storage = ((Target.Attached) descriptor).textures().get(0).descriptor();
    return new Canvas(descriptor, storage.width(), storage.height());
  }

  @Override
  public VertexInput createVertexInput(VertexInput.Descriptor descriptor) {
    return new Input(descriptor);
  }

  @Override
  public Program createProgram(Program.Source source) {
    programs.add(source);
    return new Linked(source, reflect(source.fragment()));
  }

  /** A target that the device has not made, such as a headset's. */
  public Target foreignTarget(int width, int height) {
    Canvas target = new Canvas(null, width, height);
    live.remove(target);
    return target;
  }

  /** What backs the targets that are live. */
  public List<Target.Descriptor> targets() {
    return live.stream()
        .filter(Canvas.class::isInstance)
        .map(each -> ((Canvas) each).descriptor)
        .toList();
  }

  @Override
  public Target screen() {
    return screen;
  }

  @Override
  public void beginPass(PassDescriptor pass) {
    requireInPass(false);
    requireUsable(pass.target());
    drawnInto = pass.target();
    viewport = null;
    note(pass);
  }

  @Override
  public void setViewport(Rect area) {
    requireInPass(true);
    viewport = area;
  }

  @Override
  public void setScissor(Rect area) {
    requireInPass(true);
  }

  @Override
  public void endPass(PassDescriptor.Store kept) {
    requireInPass(true);
    drawnInto = null;
    note(kept);
  }

  @Override
  public void setPipeline(Program next, RenderState nextState, boolean nextMirrored) {
    program = (Linked) next;
    state = nextState;
    mirrored = nextMirrored;
  }

  @Override
  public void bindUniforms(int slot, Buffer buffer) {
    requireLive(buffer);
    uniforms[slot] = (Store) buffer;
  }

  @Override
  public void bindTexture(int unit, Texture texture, Sampler sampler) {
    requireLive(texture);
    textures[unit] = texture;
  }

  @Override
  public void draw(VertexInput input, int firstInstance, int instanceCount) {
    draw((Input) input, firstInstance, instanceCount, 0, ((Input) input).descriptor.count());
  }

  @Override
  public void drawRange(VertexInput input, int instance, int first, int count) {
    draw((Input) input, instance, 1, first, count);
  }

  private void draw(Input input, int firstInstance, int instanceCount, int first, int count) {
    requireLive(input);
    requireInPass(true);
    drawCount++;
    if (recording) {
      Map<String, Texture> read = new HashMap<>();
      program.layout().textures().forEach(name -> read.put(name, textures[read.size()]));
      draws.add(
          new Draw(
              program.source(),
              state,
              mirrored,
              input.instances(firstInstance, instanceCount),
              values(),
              read,
              drawnInto,
              viewport,
              input.descriptor,
              first,
              count));
    }
  }

  @Override
  public void resolve(Target from, Target to) {
    requireInPass(false);
    requireUsable(from);
    requireUsable(to);
    note("resolve");
  }

  @Override
  public void discard(Target target) {
    requireInPass(false);
    requireUsable(target);
    note("discard");
  }

  @Override
  public Task<Bytes> read(Target target, Rect area) {
    requireInPass(false);
    requireUsable(target);
    note("read");
    return Task.of(Bytes.of(new byte[4 * area.width() * area.height()]));
  }

  @Override
  public boolean hasRunOutOfMemory() {
    return outOfMemory;
  }

  @Override
  public Task<Task.Done> finished() {
    return fences.get();
  }

  private void note(Object event) {
    if (recording) {
      events.add(event);
    }
  }

  private void requireInPass(boolean wanted) {
    if ((drawnInto != null) != wanted) {
      throw new AssertionError(wanted ? "No pass has begun" : "A pass has not ended");
    }
  }

  private void requireUsable(Target target) {
    if (((Canvas) target).descriptor != null) {
      requireLive(target);
    }
    if (target.isRefused()) {
      throw new AssertionError("Used though it was refused: " + ((Canvas) target).descriptor);
    }
  }

  private void requireLive(Resource resource) {
    if (!live.contains(resource)) {
      throw new AssertionError("Used after it was disposed, or on another device: " + resource);
    }
  }

  private Map<String, List<Float>> values() {
    Map<String, List<Float>> values = new HashMap<>();
    List<Program.Block> blocks = program.layout().blocks();
    for (int slot = 0; slot < blocks.size(); slot++) {
      for (Program.Member member : blocks.get(slot).members()) {
        List<Float> value = new ArrayList<>();
        for (int i = 0; i < member.runs() * member.runLength(); i++) {
          value.add(
              uniforms[slot]
                  .floats[
                  member.offset()
                      + i / member.runLength() * member.stride()
                      + i % member.runLength()]);
        }
        values.put(member.name(), value);
      }
    }
    return values;
  }

  /**
   * Gives each column of a uniform four words, and leaves arrays out. There is no preprocessor, so
   * textures are told only of a source without conditions.
   */
  private static Program.Layout reflect(String source) {
    List<Program.Block> blocks = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(source); block.find(); ) {
      List<Program.Member> members = new ArrayList<>();
      int size = 0;
      for (Matcher member = MEMBER.matcher(block.group(2)); member.find(); ) {
        String type = member.group(1);
        int length = type.equals("float") ? 1 : type.charAt(3) - '0';
        int runs = type.startsWith("mat") ? length : 1;
        for (String name : member.group(2).split(", ", -1)) {
          members.add(new Program.Member(name, size, length, runs, 4, false));
          size += 4 * runs;
        }
      }
      blocks.add(new Program.Block(block.group(1), size, members));
    }
    return new Program.Layout(
        blocks,
        source.contains("#if")
            ? List.of()
            : SAMPLER.matcher(source).results().map(found -> found.group(1)).toList());
  }

  private record Linked(Program.Source source, Program.Layout layout) implements Program {
    @Override
    public Task<Task.Done> linked() {
      return Task.done();
    }

    @Override
    public void dispose() {}
  }

  private abstract class Held implements Resource {
    Held() {
      live.add(this);
    }

    @Override
    public void dispose() {
      requireLive(this);
      live.remove(this);
    }
  }

  private final class Store extends Held implements Buffer {
    private final Kind kind;
    private float[] floats = {};
    private Bytes written;

    Store(Kind kind) {
      this.kind = kind;
    }

    @Override
    public void write(int byteOffset, Bytes bytes) {
      written = bytes;
      count(bytes.length());
    }

    @Override
    public void replace(float[] values, int count) {
      count(count * Float.BYTES);
      if (recording) {
        floats = Arrays.copyOf(values, count);
      }
    }

    @Override
    public void update(float[] values, int first, int count) {
      requireLive(this);
      count(count * Float.BYTES);
      if (recording) {
        System.arraycopy(values, first, floats, first, count);
      }
    }

    private void count(int bytes) {
      geometryBytes += kind == Kind.UNIFORMS ? 0 : bytes;
    }
  }

  private final class Texels extends Held implements Texture {
    private final Descriptor descriptor;

    Texels(Descriptor descriptor) {
      this.descriptor = descriptor;
    }

    @Override
    public Descriptor descriptor() {
      return descriptor;
    }

    @Override
    public void write(Pixels pixels) {}

    @Override
    public void writeFace(int face, Pixels pixels) {}

    @Override
    public void writeRows(int firstRow, int rowCount, float[] values) {}

    @Override
    public void writeRows(int firstRow, int rowCount, Bytes texels) {
      requireLive(this);
      if (firstRow + rowCount > descriptor.height()
          || texels.length() < 16 * rowCount * descriptor.width()) {
        throw new AssertionError("The rows do not fit " + descriptor);
      }
      note(new Rows(this, firstRow, texels));
    }

    @Override
    public void copyBits(Target from, int face, int level) {}

    @Override
    public void generateMipmaps() {}
  }

  private final class Canvas extends Held implements Target {
    private final int width;
    private final int height;

    private final Descriptor descriptor;

    Canvas(Descriptor descriptor, int width, int height) {
      this.descriptor = descriptor;
      this.width = width;
      this.height = height;
    }

    @Override
    public boolean isRefused() {
      return descriptor != null && refuses.test(descriptor);
    }

    @Override
    public int width() {
      return width;
    }

    @Override
    public int height() {
      return height;
    }
  }

  private final class Input extends Held implements VertexInput {
    private final Descriptor descriptor;
    private final Optional<Attribute> perInstance;

    Input(Descriptor descriptor) {
      this.descriptor = descriptor;
      perInstance = descriptor.attributes().stream().filter(Attribute::perInstance).findFirst();
    }

    List<float[]> instances(int first, int count) {
      List<float[]> records = new ArrayList<>();
      for (int i = first; i < first + count && perInstance.isPresent(); i++) {
        int length = perInstance.get().stride() / Float.BYTES;
        records.add(
            Arrays.copyOfRange(
                ((Store) perInstance.get().buffer()).floats, i * length, (i + 1) * length));
      }
      return records;
    }
  }
}
