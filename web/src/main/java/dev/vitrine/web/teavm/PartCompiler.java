package dev.vitrine.web.teavm;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.tooling.TeaVMToolLog;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles each Java part of web/parts.txt on its own, as the pom compiles the engine. A part is
 * JavaScript, so one build of it serves both builds of the engine.
 */
public final class PartCompiler {
  private PartCompiler() {}

  /** Takes the list, the folder to write to, and the transformers with commas between them. */
  public static void main(String[] args)
      throws IOException, TeaVMToolException, URISyntaxException {
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] columns = line.split(" +", -1);
      if (!line.startsWith("#") && columns.length == 4 && columns[2].equals("java")) {
        compile(columns[3], new File(args[1], columns[0] + ".js"), List.of(args[2].split(",", -1)));
      }
    }
  }

  private static void compile(String entryClass, File output, List<String> transformers)
      throws TeaVMToolException, URISyntaxException {
    URLClassLoader classes = (URLClassLoader) PartCompiler.class.getClassLoader();
    List<File> classPath = new ArrayList<>();
    for (URL entry : classes.getURLs()) {
      classPath.add(new File(entry.toURI()));
    }
    TeaVMTool tool = new TeaVMTool();
    tool.setClassLoader(classes);
    tool.setClassPath(classPath);
    tool.setMainClass(entryClass);
    tool.setTargetDirectory(output.getParentFile());
    tool.setTargetFileName(output.getName());
    tool.setTargetType(TeaVMTargetType.JAVASCRIPT);
    tool.setJsModuleType(JSModuleType.ES2015);
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setStrict(true);
    tool.setObfuscated(true);

    tool.getTransformers().addAll(transformers);
    tool.generate();

    TeaVMToolLog log = new ConsoleTeaVMToolLog(false);
    TeaVMProblemRenderer.describeProblems(
        tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), log);
    if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
      throw new IllegalStateException("TeaVM cannot compile " + entryClass);
    }
  }
}
