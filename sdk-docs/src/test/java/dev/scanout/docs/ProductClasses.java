package dev.scanout.docs;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The compiled classes of the three modules, and which of their packages users can see. */
final class ProductClasses {
    static final List<Path> LIBRARY_SOURCES =
            List.of(Path.of("../sdk-api/src/main/java"), Path.of("../sdk-reference-device/src/main/java"));
    static final Set<String> EXPORTED_PACKAGES = exportedPackages();
    static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(location -> hasSource(location.asURI().toString()))
            .importPackages("dev.scanout");

    private ProductClasses() {}

    static boolean isExported(JavaClass type) {
        return EXPORTED_PACKAGES.contains(type.getPackageName());
    }

    private static boolean hasSource(String classFile) {
        String source =
                classFile.substring(classFile.lastIndexOf("dev/scanout/")).replaceFirst("(\\$.*)?\\.class$", ".java");
        return LIBRARY_SOURCES.stream().anyMatch(root -> Files.exists(root.resolve(source)))
                || Files.exists(Path.of("../sdk-samples/src/main/java", source));
    }

    private static Set<String> exportedPackages() {
        Set<String> packages = new TreeSet<>();
        for (Path root : LIBRARY_SOURCES) {
            try {
                Pattern.compile("exports ([\\w.]+);")
                        .matcher(Files.readString(root.resolve("module-info.java")))
                        .results()
                        .forEach(export -> packages.add(export.group(1)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return packages;
    }
}
