package dev.vitrine;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the core to docs/architecture.md. */
class LayeringTest {
  private static final JavaClasses CORE = new ClassFileImporter().importPath("target/classes");

  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          entry("bytes", ""),
          entry("problem", ""),
          entry("hlsl", ""),
          entry("async", "problem"),
          entry("vfs", "bytes problem async"),
          entry("json", "bytes problem async"),
          entry("stream", "bytes problem json"),
          entry("effect", "bytes problem json hlsl"),
          entry("gpu", "bytes problem async"),
          entry("image", "bytes problem async gpu"),
          entry("asset", "bytes problem async gpu"),
          entry("gltf", "bytes problem async gpu vfs json image asset"),
          entry("part", "bytes problem async gpu vfs asset"),
          entry("splat", "bytes problem async gpu asset part paint material render"),
          entry("paint", "async part render"),
          entry("hdr", "bytes problem async gpu image part"),
          entry("format", "bytes problem async vfs json asset gltf part"),
          entry("convert", "bytes problem async vfs json image asset gltf format"),
          entry("export", "bytes async gpu vfs json asset gltf part scene"),
          entry("material", "bytes problem async gpu asset"),
          entry("scene", "bytes problem async gpu asset material"),
          entry("bvh", ""),
          entry("snapshot", "bytes gpu asset part export material scene render"),
          entry("usdz", "bytes problem async gpu image asset part scene snapshot"),
          entry(
              "trace",
              "bytes problem async gpu image asset part paint export material scene camera render bvh snapshot"),
          entry("animation", "bytes problem async asset material scene"),
          entry("camera", "bytes problem async asset scene"),
          entry("inspect", "gpu asset material scene camera bvh"),
          entry("xr", "gpu scene"),
          entry("render", "bytes problem async gpu image asset part material scene"),
          entry(
              "viewer",
              "bytes problem async gpu vfs image asset gltf part hdr format export usdz snapshot material scene animation camera inspect xr render"));

  private static String[] packages(Stream<String> names) {
    return names.map(name -> "dev.vitrine." + name + "..").toArray(String[]::new);
  }

  /** Whether a static field holds what {@code List.of} and its like give. */
  private static boolean isUnmodifiable(Field field) {
    try {
      field.setAccessible(true);
      return field.get(null).getClass().getName().startsWith("java.util.ImmutableCollections");
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void dataFlowsOneWay() {
    classes().should().resideInAnyPackage(packages(MAY_USE.keySet().stream())).check(CORE);
    MAY_USE.forEach(
        (name, allowed) -> {
          var usable = Arrays.asList((name + " " + allowed).split(" ", -1));
          noClasses()
              .that()
              .resideInAnyPackage(packages(Stream.of(name)))
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(
                  packages(MAY_USE.keySet().stream().filter(other -> !usable.contains(other))))
              .check(CORE);
        });
  }

  @Test
  void aBakedEffectNeedsNoCompiler() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.of("effect.baked", "effect.layer", "effect.link")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(Stream.of("hlsl", "effect.format")))
        .check(CORE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.vitrine.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void theCoreKnowsNeitherTeaVmNorTheBrowser() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.vitrine..", "java..", "org.joml..", "org.jspecify..")
        .check(CORE);
  }

  /** A constant table of a mutable type is private, so that its one class answers for it. */
  @Test
  void theCoreHasNoStaticMutableState() {
    fields().that().areStatic().should().beFinal().check(CORE);
    noFields()
        .that()
        .areStatic()
        .and()
        .areNotPrivate()
        .and(describe("are not unmodifiable", field -> !isUnmodifiable(field.reflect())))
        .and()
        .haveNameNotMatching("\\$.*")
        .should()
        .haveRawType(
            describe(
                "an array or a collection",
                type ->
                    type.isArray()
                        || type.isAssignableTo(Collection.class)
                        || type.isAssignableTo(Map.class)))
        .check(CORE);
    noFields()
        .that()
        .areStatic()
        .should()
        .haveRawType(
            describe(
                "a writable JOML type",
                type -> type.getPackageName().equals("org.joml") && !type.isInterface()))
        .check(CORE);
  }
}
