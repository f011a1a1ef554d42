package bco.api;

import static org.assertj.core.api.Assertions.assertThat;

import bco.solver.Checkout;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public API to its list. A line may be added to that, but never changed or removed. */
class PublicApiTest {
  private static final Path PROMISED = Checkout.ROOT.resolve("java/api/signatures.txt");

  @Test
  void nothingOfReleaseOneIsGone() throws IOException {
    assertThat(Files.readAllLines(PROMISED))
        .containsAll(
            Files.readAllLines(
                Checkout.ROOT.resolve("java/cli/src/test/resources/release-1/signatures.txt")));
  }

  @Test
  void theApiIsExactlyWhatIsPromised() throws IOException {
    List<String> actual =
        new ClassFileImporter()
                .withImportOption(
                    location ->
                        !location.contains("test-classes") && !location.contains("-tests.jar"))
                .importPackages("bco.api", "bco.kernel")
                .stream()
                .filter(
                    type ->
                        List.of("bco.api", "bco.kernel", "bco.kernel.problem")
                            .contains(type.getPackageName()))
                .map(type -> type.reflect())
                .filter(
                    type ->
                        Modifier.isPublic(type.getModifiers())
                            && (type.getEnclosingClass() == null
                                || Modifier.isPublic(type.getEnclosingClass().getModifiers())))
                .flatMap(PublicApiTest::signatures)
                .map(
                    line -> line.replaceAll("\\b(bco|java)(\\.[a-z]+)+\\.(?=[A-Z])|\\bpublic ", ""))
                .sorted()
                .toList();
    Files.write(Checkout.ROOT.resolve("java/api/target/signatures.txt"), actual);
    assertThat(actual)
        .as("target/signatures.txt against " + PROMISED)
        .containsExactlyElementsOf(Files.readAllLines(PROMISED));
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.getPackageName() + " " + type.toGenericString()),
            Stream.concat(
                    Stream.ofNullable(type.getGenericSuperclass()),
                    Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .map(parent -> "is a " + parent.getTypeName()),
            Arrays.stream(type.getConstructors()).map(constructor -> constructor.toGenericString()),
            Arrays.stream(type.getFields()).map(field -> field.toGenericString()),
            Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .filter(
                    method -> !method.getName().matches("equals|hashCode|toString|values|valueOf"))
                .map(method -> method.toGenericString()))
        .flatMap(lines -> lines)
        .map(line -> type.getSimpleName() + ": " + line.replace(type.getName() + ".", ""));
  }
}
