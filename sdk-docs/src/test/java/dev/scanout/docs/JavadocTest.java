package dev.scanout.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * Everything exported has Javadoc. A Lombok accessor takes its field's, and a constant of a register table takes its
 * description when the Javadoc is built.
 */
class JavadocTest {
    private final List<String> undocumented = new ArrayList<>();

    @Test
    void everythingPublicIsDocumented() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    null,
                    List.of("-proc:none"),
                    null,
                    files.getJavaFileObjectsFromPaths(exportedSources()));
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls()) {
                    check(
                            Trees.instance(task),
                            new TreePath(new TreePath(unit), type),
                            unit.getPackageName() + "",
                            false);
                }
            }
        }
        assertEquals("", String.join("\n", undocumented));
    }

    private void check(Trees trees, TreePath path, String owner, boolean implicitlyPublic) {
        boolean documented = trees.getDocComment(path) != null;
        Tree tree = path.getLeaf();
        if (tree instanceof ClassTree type && (implicitlyPublic || isPublic(type.getModifiers()))) {
            String name = owner + "." + type.getSimpleName();
            require(documented, name);
            for (Tree member : type.getMembers()) {
                boolean exposed = member instanceof VariableTree field
                        ? hasAccessor(type, field)
                        : type.getKind() == Tree.Kind.INTERFACE;
                check(trees, new TreePath(path, member), name, exposed);
            }
        } else if (tree instanceof MethodTree method) {
            ModifiersTree modifiers = method.getModifiers();
            boolean visible = isPublic(modifiers)
                    || (implicitlyPublic && !modifiers.getFlags().contains(Modifier.PRIVATE));
            require(
                    documented || !visible || modifiers.toString().contains("@Override"),
                    owner + "." + method.getName());
        } else if (tree instanceof VariableTree field && (implicitlyPublic || isPublic(field.getModifiers()))) {
            require(documented || isDescribedTableConstant(field), owner + "." + field.getName());
        }
    }

    private static boolean isDescribedTableConstant(VariableTree field) {
        return String.valueOf(field.getType()).matches("(List<)?(Register|Layout|Field|EnumField)\\b.*")
                && String.valueOf(field.getInitializer()).contains(".\"");
    }

    private static boolean hasAccessor(ClassTree type, VariableTree field) {
        return type.getModifiers().toString().matches("(?s).*@(lombok\\.)?(Value|Getter)\\b.*")
                && !field.getModifiers().getFlags().contains(Modifier.STATIC)
                && !field.getModifiers().toString().matches("(?s).*Getter\\(.*(NONE|PACKAGE|PRIVATE).*");
    }

    private static boolean isPublic(ModifiersTree modifiers) {
        return modifiers.getFlags().contains(Modifier.PUBLIC);
    }

    private void require(boolean documented, String name) {
        if (!documented) {
            undocumented.add(name);
        }
    }

    private static List<Path> exportedSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path root : ProductClasses.LIBRARY_SOURCES) {
            for (String name : ProductClasses.EXPORTED_PACKAGES) {
                Path folder = root.resolve(name.replace('.', '/'));
                if (Files.isDirectory(folder)) {
                    try (Stream<Path> files = Files.list(folder)) {
                        files.filter(Files::isRegularFile).sorted().forEach(sources::add);
                    }
                }
            }
        }
        return sources;
    }
}
