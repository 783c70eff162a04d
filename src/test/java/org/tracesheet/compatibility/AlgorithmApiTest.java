package org.tracesheet.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program written against the released {@code algorithm} package must still compile and link. */
class AlgorithmApiTest {

    private static final Path RELEASED = Path.of("src/test/resources/released/algorithm.jar");
    private static final String PACKAGE = "org/tracesheet/algorithm/";

    @TempDir
    Path folder;

    @Test
    void everyReleasedClassIsSourceAndBinaryCompatible() throws IOException {
        assertThat(brokenClasses(presentJar(name -> true))).isEmpty();
    }

    @Test
    void aRemovedClassIsReported() throws IOException {
        assertThat(brokenClasses(presentJar(name -> !name.equals("ZValues.class"))))
                .containsExactly("org.tracesheet.algorithm.ZValues");
    }

    private static List<String> brokenClasses(Path present) {
        return new JarArchiveComparator(new JarArchiveComparatorOptions())
                        .compare(
                                new JApiCmpArchive(RELEASED.toFile(), "released"),
                                new JApiCmpArchive(present.toFile(), "present"))
                        .stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .map(JApiClass::getFullyQualifiedName)
                        .toList();
    }

    /** japicmp compares jars only, and the project's own is not built until the tests have passed. */
    private Path presentJar(Predicate<String> included) throws IOException {
        Path jar = folder.resolve("algorithm.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> classes = Files.list(Path.of("target/classes", PACKAGE))) {
            for (Path file : classes.toList()) {
                String name = file.getFileName().toString();
                if (included.test(name)) {
                    out.putNextEntry(new JarEntry(PACKAGE + name));
                    Files.copy(file, out);
                }
            }
        }
        return jar;
    }
}
