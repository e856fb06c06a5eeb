package dev.scanout.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.device.Device;
import dev.scanout.device.Hazard;
import dev.scanout.device.Severity;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaState;
import dev.scanout.n3ds.pica.RenderTarget;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

class PicaArbitrariesTest {
    @Provide
    Arbitrary<PicaState> states() {
        return PicaArbitraries.states();
    }

    @Provide
    Arbitrary<CommandList> lists() {
        return PicaArbitraries.commandLists();
    }

    @Provide
    Arbitrary<Program> programs() {
        return PicaArbitraries.programs();
    }

    @Property(seed = "1", tries = 400)
    void everyStateDecodesBackFromItsBytes(@ForAll("states") PicaState state) throws ReflectiveOperationException {
        assertEquals(
                state, state.getClass().getMethod("fromBytes", byte[].class).invoke(null, state.toBytes()));
    }

    @Property(seed = "2", tries = 30)
    @StatisticsReport(onFailureOnly = true)
    void listsRunOnTheirOwnWithoutErrors(@ForAll("lists") CommandList list) {
        N3dsDevice device = new N3dsDevice();
        Pica pica = Pica.open(device);
        pica.submit(list);
        boolean drew = Arrays.stream(pica.read(RenderTarget.fromRegisters(list.toRegisters()))
                                .toArgb())
                        .distinct()
                        .count()
                > 1;
        Statistics.collect(drew);
        Statistics.coverage(lists -> lists.check(true).percentage(share -> share > 50));
        assertEquals(List.of(), errors(device));
        assertEquals(list, CommandList.fromBytes(list.toBytes()));
    }

    @Property(seed = "3", tries = 40)
    void programsRunWithoutErrors(@ForAll("programs") Program program) {
        N3dsDevice device = new N3dsDevice();
        program.runOn(device);
        assertEquals(List.of(), errors(device));
    }

    private static List<Hazard> errors(Device device) {
        return device.hazards().stream()
                .filter(hazard -> hazard.rule().severity() == Severity.ERROR)
                .toList();
    }
}
