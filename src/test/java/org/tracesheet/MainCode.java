package org.tracesheet;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The product's classes and their sources, for the tests of its structure. */
final class MainCode {

    static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    private MainCode() {}

    /** Every package below the root. */
    static List<String> packages() {
        return CLASSES.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> !name.equals("org.tracesheet"))
                .distinct()
                .toList();
    }

    static Stream<JavaClass> namedTypes() {
        return CLASSES.stream()
                .filter(type -> type.isTopLevelClass() || type.isMemberClass())
                .filter(type -> !type.getSimpleName().equals("package-info"));
    }

    static String source(String topLevelName) {
        try {
            return Files.readString(Path.of("src/main/java", topLevelName.replace('.', '/') + ".java"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
