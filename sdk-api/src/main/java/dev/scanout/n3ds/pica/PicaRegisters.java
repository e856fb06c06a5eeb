package dev.scanout.n3ds.pica;

import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All the PICA200's registers. Each unit's are declared in a class of their own, such as {@link TextureRegisters}, under
 * libctru's names. Their {@link Register#address() address} is the number by which a command list knows them.
 */
public final class PicaRegisters {
    /** How many register numbers there are. A write to a higher one does nothing. */
    public static final int COUNT = 0x300;

    /** The physical address of register 0. Register n is also on the bus, 4 n bytes further. */
    public static final int BASE_ADDRESS = 0x10401000;

    /** The table of each unit, in the order of the pipeline. */
    public static final List<RegisterTable> TABLES = List.of(
            CommandRegisters.TABLE,
            VertexRegisters.TABLE,
            ShaderRegisters.TABLE,
            RasterizerRegisters.TABLE,
            TextureRegisters.TABLE,
            LightingRegisters.TABLE,
            CombinerRegisters.TABLE,
            FramebufferRegisters.TABLE);

    private static final List<Optional<Register>> BY_NUMBER = IntStream.range(0, COUNT)
            .mapToObj(number -> TABLES.stream()
                    .flatMap(table -> table.find(number).stream())
                    .findFirst())
            .toList();

    private PicaRegisters() {}

    /** The register with a number, or the array with an element there; empty if none is known. */
    public static Optional<Register> find(int number) {
        return number >= 0 && number < COUNT ? BY_NUMBER.get(number) : Optional.empty();
    }
}
