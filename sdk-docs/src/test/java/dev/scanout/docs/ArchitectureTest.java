package dev.scanout.docs;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.graph.Graphs;
import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.ValueGraphBuilder;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.scanout.bus.Encoded;
import dev.scanout.device.Device;
import dev.scanout.register.RegisterWrites;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of architecture.md. */
class ArchitectureTest {
    private static final List<String> CHIPS = List.of("dreamcast", "n3ds", "nv1", "permedia2");
    private static final Set<String> DRIVERS = Set.of("PowerVr", "Gx", "Pica", "Nv1", "Permedia2");

    /** The dependencies that lead back, and why. No other may. */
    private static final Pattern BACKWARD = Pattern.compile(String.join(
            "|",
            // Released signatures go both ways.
            "bus.VideoBus -> image.Image",
            // A chip's internal package is the half of it that its device shares.
            "(dreamcast|n3ds|nv1|permedia2).internal.* -> \\1\\..*",
            // The lists of what there is, and the public front of a device.
            "samples.Samples -> samples\\..*",
            "device.internal.Machines -> device\\..*",
            "device\\.[A-Z]\\w+ -> device.internal.*"));

    @Test
    void packagesDependOneWay() {
        MutableValueGraph<String, String> uses = ValueGraphBuilder.directed().build();
        for (JavaClass type : ProductClasses.ALL) {
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                JavaClass used = dependency.getTargetClass().getBaseComponentType();
                if (used.getPackageName().startsWith("dev.scanout")
                        && !used.getPackageName().equals(type.getPackageName())) {
                    String edge = (type.getName() + " -> " + used.getName()).replaceAll("dev\\.scanout\\.|\\$\\S*", "");
                    if (!BACKWARD.matcher(edge).matches()) {
                        uses.putEdgeValue(type.getPackageName(), used.getPackageName(), edge);
                    }
                }
            }
        }
        List<String> onCycles = uses.edges().stream()
                .filter(edge ->
                        Graphs.reachableNodes(uses.asGraph(), edge.target()).contains(edge.source()))
                .map(edge -> uses.edgeValue(edge).orElseThrow())
                .sorted()
                .toList();
        assertEquals("", String.join("\n", onCycles));
    }

    @Test
    void noChipUsesAnother() {
        for (String chip : CHIPS) {
            String[] others = CHIPS.stream()
                    .filter(other -> !other.equals(chip))
                    .map(other -> "dev.scanout.." + other + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.scanout.." + chip + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(others)
                    .check(ProductClasses.ALL);
        }
    }

    @Test
    void theCommonPackagesKnowNoChip() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        Stream.of("bus", "register", "image", "model", "scene", "trace", "export", "internal")
                                .map(name -> "dev.scanout." + name + "..")
                                .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(CHIPS.stream()
                        .map(chip -> "dev.scanout.." + chip + "..")
                        .toArray(String[]::new))
                .check(ProductClasses.ALL);
    }

    @Test
    void theDeviceExecutesBytesAndNeverApiObjects() {
        noClasses()
                .that()
                .resideInAPackage("dev.scanout.device..")
                .should()
                .dependOnClassesThat(describe(
                        "are encoded values or drivers",
                        type -> (type.isAssignableTo(Encoded.class) && !type.isEquivalentTo(RegisterWrites.class))
                                || DRIVERS.contains(type.getSimpleName())))
                .check(ProductClasses.ALL);
    }

    @Test
    void theDevicesKnowNothingOfPrograms() {
        noClasses()
                .that()
                .resideInAPackage("dev.scanout.device..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.scanout.runner..", "dev.scanout.pack..")
                .check(ProductClasses.ALL);
    }

    @Test
    void emulatedTimeNeverComesFromTheWallClock() {
        noClasses()
                .that(resideInAnyPackage("dev.scanout.device..", "dev.scanout.runner..")
                        .and(describe(
                                "are not the window",
                                type -> !type.getPackageName().endsWith(".view"))))
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Instant.class, Random.class)
                .check(ProductClasses.ALL);
    }

    @Test
    void onlyTheTestKitNeedsTheOptionalLibraries() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.scanout.testing..", "dev.scanout.cli..", "dev.scanout.samples..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("net.jqwik..", "org.junit..")
                .check(ProductClasses.ALL);
    }

    @Test
    void exportedSignaturesNameNothingInternal() {
        List<String> leaks = exportedTypes()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> !member.getModifiers().contains(JavaModifier.SYNTHETIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isHidden))
                .map(JavaMember::getFullName)
                .sorted()
                .toList();
        assertEquals(List.of(), leaks);
    }

    @Test
    void valuesThatMayGrowHaveNoPublicConstructor() {
        List<String> constructors = exportedTypes()
                .filter(type ->
                        !type.isRecord() && !type.isAssignableTo(Device.class) && !type.isAssignableTo(Throwable.class))
                .flatMap(type -> type.getConstructors().stream())
                .filter(constructor -> constructor.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(constructor ->
                        constructor.getParameters().size() > 1 || constructor.isAnnotatedWith("lombok.Generated"))
                .map(JavaCodeUnit::getFullName)
                .sorted()
                .toList();
        assertEquals(List.of(), constructors);
    }

    @Test
    void everyEncodedValueDecodesFromItsBytes() {
        List<String> oneWay = exportedTypes()
                .filter(type -> type.isAssignableTo(Encoded.class)
                        && !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .filter(type -> Arrays.stream(type.reflect().getMethods())
                        .noneMatch(method -> method.getName().equals("fromBytes")))
                .map(JavaClass::getName)
                .sorted()
                .toList();
        assertEquals(List.of(), oneWay);
    }

    private static Stream<JavaClass> exportedTypes() {
        return ProductClasses.ALL.stream().filter(type -> !isHidden(type));
    }

    private static boolean isHidden(JavaClass type) {
        String name = type.getName();
        if (!name.startsWith("dev.scanout.")) {
            return name.startsWith("com.google.") || name.startsWith("lombok.");
        }
        return !ProductClasses.isExported(type)
                || !type.getModifiers().contains(JavaModifier.PUBLIC)
                || type.getEnclosingClass().map(ArchitectureTest::isHidden).orElse(false);
    }
}
