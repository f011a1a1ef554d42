package bco.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bco.solver.Checkout;
import bco.solver.record.Folders;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Doclint can only demand a comment together with a tag for every parameter, which is noise. */
class JavadocTest {
  @Test
  void everyPublicItemHasAComment() throws IOException {
    List<Path> sources =
        Stream.of(
                "api/src/main/java/bco/api",
                "kernel/src/main/java/bco/kernel",
                "kernel/src/main/java/bco/kernel/problem")
            .flatMap(
                folder ->
                    Folders.list(Checkout.ROOT.resolve("java").resolve(folder), ".java").stream())
            .toList();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      List<Element> types = new ArrayList<>();
      task.analyze().forEach(types::add);
      List<Element> items = types.stream().flatMap(JavadocTest::publicItems).distinct().toList();

      assertThat(items).hasSizeGreaterThan(200);
      assertThat(
              items.stream()
                  .filter(item -> lacksComment(item, task))
                  .map(item -> item.getEnclosingElement().getSimpleName() + "." + item))
          .isEmpty();
    }
  }

  private static Stream<Element> publicItems(Element item) {
    return item.getModifiers().contains(Modifier.PUBLIC)
        ? Stream.concat(
            Stream.of(item), item.getEnclosedElements().stream().flatMap(JavadocTest::publicItems))
        : Stream.empty();
  }

  /** What the compiler wrote has no place for a comment, and an override inherits one. */
  private static boolean lacksComment(Element item, JavacTask task) {
    Elements elements = task.getElements();
    return elements.getDocComment(item) == null
        && item.getKind() != ElementKind.RECORD_COMPONENT
        && Trees.instance(task).getTree(item) != null
        && elements.getOrigin(item) == Elements.Origin.EXPLICIT
        && item.getAnnotation(Override.class) == null;
  }
}
