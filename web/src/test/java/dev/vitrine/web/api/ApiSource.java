package dev.vitrine.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.link.LinkParameters;
import dev.vitrine.viewer.attribute.Attribute;
import dev.vitrine.viewer.attribute.Attributes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSProperty;

/**
 * The places that speak of the element's API, each read as text. What is compiled gives a line for
 * each name.
 */
enum ApiSource {
  /** The declaration that all the others are held to. */
  FEATURES,
  ENGINE_ATTRIBUTES,
  ENGINE_EXPORTS,
  ENGINE_TYPES,
  ELEMENT_CODE,
  TYPES,
  MANUAL,
  PAGE_BINDINGS,
  PAGE_CODE,
  LINK_PARAMETERS;

  private static final Path MAIN = Path.of("src/main");

  String read() {
    return switch (this) {
      case FEATURES -> node("src/test/js/describe-api.mjs");
      case ENGINE_ATTRIBUTES -> lines(Attributes.all().stream().map(ApiSource::describe));
      case ENGINE_EXPORTS -> lines(exports());
      case ENGINE_TYPES -> files("js/element/engine.d.ts");
      case ELEMENT_CODE ->
          files("js/element") + files("js/xr") + files("java/dev/vitrine/web/element");
      case TYPES -> files("js/vitrine.d.ts");
      case MANUAL -> files("../../../docs/element.md");
      case PAGE_BINDINGS -> lines(bindings());
      case PAGE_CODE ->
          files("java/dev/vitrine/page") + files("page/index.html") + files("page/panels");
      case LINK_PARAMETERS ->
          lines(LinkParameters.REFUSED.stream().map(name -> "refused " + name))
              + lines(LinkParameters.ADDRESSES.stream().map(name -> "address " + name))
              + lines(LinkParameters.LIGHTING.stream().map(name -> "lighting " + name));
    };
  }

  private static String describe(Attribute attribute) {
    if (attribute instanceof Attribute.Numeric number) {
      return number.name() + " number " + number.fallback();
    }
    return attribute.name() + (attribute instanceof Attribute.Flag ? " flag" : " text");
  }

  /** The interface of a class such as CameraApi is called Camera. */
  private static Stream<String> exports() {
    return new ClassFileImporter()
        .importPackages("dev.vitrine.web.element").stream()
            .flatMap(type -> Arrays.stream(type.reflect().getDeclaredMethods()))
            .filter(method -> method.isAnnotationPresent(JSExport.class))
            .map(
                method ->
                    method.getDeclaringClass().getSimpleName().replaceAll("Api$", "")
                        + "."
                        + method.getName()
                        + "/"
                        + method.getParameterCount());
  }

  private static Stream<String> bindings() {
    return Arrays.stream(ViewerElement.class.getDeclaredMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(ApiSource::boundMember);
  }

  private static String boundMember(Method method) {
    if (!method.isAnnotationPresent(JSProperty.class)) {
      return method.getName();
    }
    String property = method.getName().replaceFirst("^(get|set|is)", "");
    return Character.toLowerCase(property.charAt(0)) + property.substring(1);
  }

  private static String lines(Stream<String> lines) {
    return lines.collect(joining("\n", "", "\n"));
  }

  private static String files(String fileOrFolder) {
    try (Stream<Path> paths = Files.walk(MAIN.resolve(fileOrFolder))) {
      StringBuilder text = new StringBuilder();
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        text.append(Files.readString(file));
      }
      return text.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String node(String script) {
    try {
      Process process = new ProcessBuilder("node", script).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
