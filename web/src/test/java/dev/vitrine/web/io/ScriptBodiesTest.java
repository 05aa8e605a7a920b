package dev.vitrine.web.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.teavm.jso.JSBody;

/**
 * TeaVM's minifier renames a script's parameters to b, c, d and so on without regard to the names
 * that the script declares, and only the JavaScript build goes wrong when the two collide.
 */
class ScriptBodiesTest {
  private static final Pattern DECLARATION =
      Pattern.compile("\\bvar (\\w+)|\\b(?:function|catch) ?\\(([^)]*)\\)");

  @Test
  void noScriptDeclaresANameThatTheMinifierGivesToItsParameters() {
    List<String> collisions = new ArrayList<>();
    int scripts = 0;
    for (JavaClass type : new ClassFileImporter().importPackages("dev.vitrine")) {
      for (JavaMethod method : type.getMethods()) {
        if (method.isAnnotatedWith(JSBody.class)) {
          scripts++;
          String script = method.getAnnotationOfType(JSBody.class).script();
          char last = (char) ('a' + method.getParameters().size());
          declaredNames(script).stream()
              .filter(name -> name.length() == 1 && name.charAt(0) > 'a' && name.charAt(0) <= last)
              .forEach(name -> collisions.add(method.getFullName() + " declares " + name));
        }
      }
    }
    assertThat(scripts).isPositive();
    assertThat(collisions).isEmpty();
  }

  private static List<String> declaredNames(String script) {
    return DECLARATION
        .matcher(script)
        .results()
        .map(match -> match.group(1) != null ? match.group(1) : match.group(2))
        .flatMap(names -> Arrays.stream(names.split(", ?")))
        .toList();
  }
}
