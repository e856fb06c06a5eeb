package dev.scanout.docs;

import static dev.scanout.docs.GeneratedPage.cell;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.scanout.internal.Names;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The register reference: a page for each chip, from every exported table. */
class RegisterPagesTest {
    @ParameterizedTest
    @CsvSource({
        "dreamcast, dreamcast, Dreamcast",
        "n3ds, 3ds, 3DS",
        "n3ds.pica, pica200, PICA200",
        "nv1, nv1, NV1",
        "permedia2, permedia2, Permedia 2"
    })
    void theReferenceIsCurrent(String packageName, String pageName, String title)
            throws IOException, ReflectiveOperationException {
        List<JavaClass> holders = ProductClasses.ALL.stream()
                .filter(type -> type.getPackageName().equals("dev.scanout." + packageName))
                .filter(type -> type.tryGetField("TABLE")
                        .filter(field -> field.getRawType().isEquivalentTo(RegisterTable.class))
                        .isPresent())
                .sorted(Comparator.comparing(JavaClass::getName))
                .toList();
        assertFalse(holders.isEmpty());
        StringBuilder page = new StringBuilder("# " + title + " registers\n\n");
        page.append(
                "Each table is a class of constants in `dev.scanout.%s`. See the [guide](../%s.md) and its [evidence](../%s-accuracy.md).\n"
                        .formatted(packageName, pageName, pageName));
        for (JavaClass holder : holders) {
            RegisterTable table =
                    (RegisterTable) holder.reflect().getField("TABLE").get(null);
            page.append("\n## " + table.name() + " (`" + holder.getSimpleName() + "`)\n\n");
            describe(table, page);
        }
        GeneratedPage.check("registers/" + pageName + ".md", page.toString());
    }

    private static void describe(RegisterTable table, StringBuilder page) {
        page.append("| Address or bits | Name | Meaning |\n| --- | --- | --- |\n");
        Map<List<Field>, Layout> firstWithFields = new HashMap<>();
        for (Layout layout : table.layouts()) {
            Layout twin = layout.fields().isEmpty() ? null : firstWithFields.putIfAbsent(layout.fields(), layout);
            String shared = twin == null ? "" : " Fields as " + twin.name() + ".";
            page.append("| **%s** | **%s** | %s |\n"
                    .formatted(place(layout), cell(layout.name()), cell(layout.description() + shared)));
            for (Field field : twin == null ? layout.fields() : List.<Field>of()) {
                String bits = field.highBit() + (field.highBit() == field.lowBit() ? "" : "-" + field.lowBit());
                page.append("| %s | %s | %s |\n"
                        .formatted(bits, cell(field.name()), cell(field.description() + codes(field))));
            }
        }
    }

    private static String place(Layout layout) {
        if (!(layout instanceof Register register)) {
            return "word";
        }
        return Names.shortHex(register.address())
                + (register.count() == 1
                        ? ""
                        : ", " + register.count() + " to " + Names.shortHex(register.address(register.count() - 1)))
                + (register.access() == Register.Access.READ_WRITE ? "" : ", " + Names.id(register.access()));
    }

    private static String codes(Field field) {
        if (field.choices().isEmpty()) {
            return field.kind() == Field.Kind.SIGNED || field.kind() == Field.Kind.FLOAT
                    ? " (" + Names.id(field.kind()) + ")"
                    : "";
        }
        return field.choices().entrySet().stream()
                .map(choice -> choice.getKey() + " " + choice.getValue())
                .collect(joining(", ", " ", "."));
    }
}
