package dev.scanout.testing;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.device.Hazard;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.device.internal.BusHazard;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.device.nv1.Nv1Device;
import dev.scanout.device.permedia2.Permedia2Device;
import dev.scanout.internal.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * A JUnit 5 extension. A test's parameter of a device's type gets a new device, which its set-up methods share; any hazard
 * on it then fails the test, unless {@link AllowHazards} names it. A frame that shows none of its geometry
 * is reported only with another failure. A {@link GoldenImages} parameter compares with the
 * pictures in {@code src/test/golden/CLASS}.
 */
public final class ScanoutExtension implements ParameterResolver, AfterEachCallback {
    private static final ExtensionContext.Namespace DEVICES = ExtensionContext.Namespace.create(ScanoutExtension.class);
    private static final Map<Class<?>, Machine> MACHINES = Map.of(
            DreamcastDevice.class, Machine.DREAMCAST,
            N3dsDevice.class, Machine.N3DS,
            Nv1Device.class, Machine.NV1,
            Permedia2Device.class, Machine.PERMEDIA2);

    /** For JUnit, through {@code @ExtendWith}. */
    public ScanoutExtension() {}

    @Override
    public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
        return ExtensionContextScope.TEST_METHOD;
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
        Class<?> type = parameter.getParameter().getType();
        return type == GoldenImages.class || MACHINES.containsKey(type);
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext test) {
        Machine machine = MACHINES.get(parameter.getParameter().getType());
        if (machine != null) {
            return test.getStore(DEVICES).getOrComputeIfAbsent(machine, Device::create, Device.class);
        }
        String name = test.getRequiredTestClass().getSimpleName();
        return GoldenImages.in(Path.of("src", "test", "golden", name))
                .withReportFolder(Path.of("target", "scanout", name));
    }

    @Override
    public void afterEach(ExtensionContext test) {
        List<String> allowed = Stream.of(test.getRequiredTestMethod(), test.getRequiredTestClass())
                .map(element -> element.getAnnotation(AllowHazards.class))
                .filter(Objects::nonNull)
                .flatMap(allow -> Stream.of(allow.value()))
                .toList();
        List<Hazard> hazards = Stream.of(Machine.values())
                .map(machine -> test.getStore(DEVICES).get(machine, Device.class))
                .filter(Objects::nonNull)
                .flatMap(device -> device.hazards().stream())
                .filter(hazard -> !allowed.contains(hazard.rule().id()))
                .toList();
        // A test may hide all its geometry on purpose, so a blank frame only explains a failure.
        boolean failed = test.getExecutionException().isPresent();
        if (hazards.stream().anyMatch(hazard -> failed || hazard.rule() != BusHazard.NOTHING_DRAWN)) {
            throw new AssertionError("the device reported hazards:" + Names.list(hazards, ScanoutExtension::line));
        }
    }

    private static String line(Hazard hazard) {
        return hazard.origin().callers().isEmpty()
                ? "\nbus call " + hazard.origin().line() + ": " + hazard.describe()
                : "\n" + hazard;
    }
}
