package dev.vitrine.vfs;

import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The formats that can be opened: which one a file is, and the words for a file that is none. */
record KnownModels(List<ModelSignature> signatures) {
  ModelSignature.@Nullable Verdict judge(FileHead head, String path) {
    return ModelSignature.judge(signatures, head, path);
  }

  int promisedBy(String path) {
    return ModelSignature.promisedBy(signatures, path);
  }

  Failure refusal(String name, Format format) {
    String what = format.description();
    if (format != Format.EMPTY) {
      what += ", not a " + titles() + " model";
    }
    String remedy = format.remedy();
    return new Failure(
        ProblemCode.NOT_A_MODEL,
        name + " is " + what + ". " + (remedy != null ? remedy : advice()));
  }

  Failure noneIn(String where) {
    return new Failure(
        ProblemCode.NO_MODEL, "There is no " + titles() + " model in " + where + ". " + advice());
  }

  private String titles() {
    return eitherOf(ModelSignature::title);
  }

  private String advice() {
    return "Open a "
        + eitherOf(signature -> "." + signature.extensions().get(0))
        + " file, or a zip or folder that holds one.";
  }

  private String eitherOf(Function<ModelSignature, String> word) {
    Set<String> distinct = new LinkedHashSet<>();
    signatures.forEach(signature -> distinct.add(word.apply(signature)));
    List<String> words = new ArrayList<>(distinct);
    String last = words.remove(words.size() - 1);
    return words.isEmpty() ? last : String.join(", ", words) + " or " + last;
  }
}
