package dev.vitrine.convert.obj;

import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.mesh.Primitive;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.write.Material;
import dev.vitrine.convert.write.SceneWriter;
import dev.vitrine.convert.write.Shape;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An OBJ file's objects and groups, and the one that its faces go to now. A name that comes again
 * is the same part.
 */
final class ObjParts {
  private final Faults faults;

  /**
   * Each object's groups. A part is here once it draws something, and the unnamed are there under
   * the empty name.
   */
  private final Map<String, Map<String, Shape>> objects = new LinkedHashMap<>();

  private String object = "";
  private String group = "";
  private Material material = new Material("");
  private @Nullable Primitive current;
  private int count;

  ObjParts(Faults faults) {
    this.faults = faults;
  }

  void enterObject(String name) {
    object = name;
    enterGroup("");
  }

  void enterGroup(String name) {
    group = name;
    current = null;
  }

  void use(Material next) {
    material = next;
    current = null;
  }

  Primitive primitive(Primitive.Kind kind) {
    if (current == null || current.kind() != kind) {
      Map<String, Shape> groups = objects.computeIfAbsent(object, name -> new LinkedHashMap<>());
      current = groups.computeIfAbsent(group, this::newShape).primitive(material, kind);
    }
    return current;
  }

  void writeTo(SceneWriter scene, Mesh mesh) {
    objects.forEach(
        (name, groups) -> {
          boolean oneNode =
              name.isEmpty()
                  || (groups.size() == 1 && (groups.containsKey("") || groups.containsKey(name)));
          SceneWriter.Node parent = oneNode ? scene.root() : scene.addNode(scene.root(), name);
          groups.values().forEach(shape -> scene.addNode(parent, scene.write(mesh, shape)));
        });
  }

  private Shape newShape(String name) {
    if (++count > SceneWriter.MAX_COUNT) {
      throw faults.tooMany(SceneWriter.MAX_COUNT, "parts");
    }
    return new Shape(name.isEmpty() ? object : name);
  }
}
