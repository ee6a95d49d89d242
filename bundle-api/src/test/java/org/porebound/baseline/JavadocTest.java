package org.porebound.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class JavadocTest {
  @Test
  void everyPublicElementHasAComment() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
        Stream<Path> tree = Files.walk(Path.of("src", "main", "java"))) {
      var sources =
          files.getJavaFileObjectsFromPaths(
              tree.filter(path -> path.toString().endsWith(".java")).toList());
      JavacTask task =
          (JavacTask) compiler.getTask(null, files, null, List.of("-proc:none"), null, sources);
      List<Element> api =
          StreamSupport.stream(task.analyze().spliterator(), false)
              .flatMap(JavadocTest::publicParts)
              .toList();
      Elements elements = task.getElements();

      assertThat(api).isNotEmpty();
      assertThat(api)
          .filteredOn(element -> elements.getDocComment(element) == null && !isImplied(element))
          .extracting(element -> element.getEnclosingElement() + " " + element)
          .isEmpty();
    }
  }

  private static Stream<Element> publicParts(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        ? Stream.concat(
            Stream.of(element),
            element.getEnclosedElements().stream().flatMap(JavadocTest::publicParts))
        : Stream.empty();
  }

  /** An overriding method inherits its comment, and the compiler writes those of an enum. */
  private static boolean isImplied(Element element) {
    return element.getAnnotation(Override.class) != null
        || (element.getEnclosingElement().getKind() == ElementKind.ENUM
            && List.of("values", "valueOf").contains(element.getSimpleName().toString()));
  }
}
