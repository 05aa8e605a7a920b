package dev.vitrine.gltf;

import dev.vitrine.gltf.document.ImportReport;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the known extensions on an object. */
final class ExtensionSet {
  private final List<Extension> known;

  ExtensionSet(List<Extension> known) {
    this.known = known;
  }

  /**
   * Refuses a file that requires an unknown extension, and returns the names of all that it uses.
   */
  List<String> announce(Property root, ImportReport report) {
    List<String> required = names(root.get("extensionsRequired"));
    List<String> unknown = new ArrayList<>(required);
    known.forEach(extension -> unknown.remove(extension.name()));
    if (!unknown.isEmpty()) {
      throw new Failure(
          ProblemCode.UNSUPPORTED_EXTENSION,
          report.fileName()
              + " requires "
              + String.join(" and ", unknown)
              + ", which Vitrine does not support. Export the model without it.");
    }
    Set<String> used = new LinkedHashSet<>(names(root.get("extensionsUsed")));
    used.addAll(required);
    List<String> all = new ArrayList<>(used);
    for (Extension extension : known) {
      if (used.remove(extension.name())) {
        extension.announce();
      }
    }
    for (String name : used) {
      report.warn(
          ProblemCode.EXTENSION_IGNORED,
          report.fileName()
              + " uses "
              + name
              + ", which Vitrine does not support. The model is shown without it.");
    }
    return all;
  }

  void forEach(Property owner, BiConsumer<Extension, Property> hook) {
    Property extensions = owner.get("extensions");
    if (!extensions.exists()) {
      return;
    }
    List<String> present = extensions.keys();
    for (Extension extension : known) {
      if (present.contains(extension.name())) {
        hook.accept(extension, extensions.get(extension.name()));
      }
    }
  }

  /** The answers of the extensions that have one, in the order of the list. */
  <T> List<T> all(Property owner, Question<T> question) {
    List<T> answers = new ArrayList<>(0);
    forEach(owner, (extension, own) -> answers.add(question.ask(extension, own)));
    answers.removeIf(Objects::isNull);
    return answers;
  }

  /** The answer of the first extension in the list that has one. */
  <T> @Nullable T first(Property owner, Question<T> question) {
    List<T> answers = new ArrayList<>(0);
    forEach(
        owner,
        (extension, own) -> {
          T answer = answers.isEmpty() ? question.ask(extension, own) : null;
          if (answer != null) {
            answers.add(answer);
          }
        });
    return answers.isEmpty() ? null : answers.get(0);
  }

  private static List<String> names(Property list) {
    Set<String> names = new LinkedHashSet<>();
    list.items().forEach(name -> names.add(name.text()));
    return new ArrayList<>(names);
  }

  interface Question<T> {
    @Nullable T ask(Extension extension, Property own);
  }
}
