package dev.scanout.testing;

import dev.scanout.bus.Encoded;
import dev.scanout.bus.Machine;
import dev.scanout.bus.VideoBus;
import dev.scanout.device.Device;
import dev.scanout.device.internal.Probes;
import dev.scanout.dreamcast.Fog;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.internal.decode.Decoder;
import dev.scanout.n3ds.GxCommand;
import dev.scanout.n3ds.internal.CommandListDecoder;
import dev.scanout.n3ds.internal.GxDecoder;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaState;
import dev.scanout.n3ds.pica.RenderTarget;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.internal.MethodDecoder;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.internal.DmaDecoder;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.function.BiConsumer;
import net.jqwik.api.Arbitrary;

/** The ready-made contracts. Those of geometry, lists and GX commands can also compare what the bytes do. */
public final class Contracts {
    private static final WordDifference PICA_COMMANDS =
            new WordDifference(new CommandListDecoder(), () -> ReadBits::ofPicaCommand);

    private Contracts() {}

    /** A polygon header and its vertices, of every type that has one parameter set. */
    public static Contract<DreamcastStrip> dreamcastStrips() {
        return DreamcastContracts.strips(/* twoSets= */ false);
    }

    /** A polygon header with an inside material, and its vertices. */
    public static Contract<DreamcastStrip> dreamcastTwoSetStrips() {
        return DreamcastContracts.strips(/* twoSets= */ true);
    }

    /** A sprite header and its sprites. */
    public static Contract<DreamcastSprites> dreamcastSprites() {
        return DreamcastContracts.sprites();
    }

    /** A modifier volume's headers and triangles. */
    public static Contract<DreamcastVolume> dreamcastVolumes() {
        return DreamcastContracts.volumes();
    }

    /**
     * Texels of every format, twiddled or in rows, with mipmaps and VQ. A codebook has room for every block and may be in
     * any order. The padding after the data may be left out.
     */
    public static Contract<TextureLevels<dev.scanout.dreamcast.TextureLayout>> dreamcastTextures() {
        return TextureContracts.dreamcast();
    }

    /** Whole frames, for a tool that rewrites or optimises a TA stream. */
    public static Contract<dev.scanout.dreamcast.DisplayList> dreamcastLists() {
        return DreamcastContracts.lists();
    }

    /** Video modes, as pairs of an address and a value. */
    public static Contract<dev.scanout.dreamcast.VideoMode> dreamcastModes() {
        return registers("modes", Machine.DREAMCAST, RegisterValues.dreamcastModes());
    }

    /** Fog tables, as pairs of an address and a value. */
    public static Contract<Fog> dreamcastFogs() {
        return registers("fogs", Machine.DREAMCAST, RegisterValues.dreamcastFogs());
    }

    /** The six GX commands, as their 32 bytes. */
    public static Contract<GxCommand> gxCommands() {
        return played(
                "gx commands",
                Machine.N3DS,
                GxArbitraries.everyField(),
                new WordDifference(new GxDecoder(), () -> ReadBits::ofGxCommand),
                GxEffects::play);
    }

    /** Every kind of PICA200 state, as the commands that set it. */
    public static Contract<PicaState> picaStates() {
        return unseen(
                        "pica states",
                        Machine.N3DS,
                        PicaArbitraries.states(),
                        PICA_COMMANDS,
                        (bus, bytes) -> bus.load(0x20000000, bytes))
                .withTries(1000);
    }

    /** Tiling: the texels of every format but ETC1, with mipmaps and cube faces, put in the PICA200's order. */
    public static Contract<TextureLevels<dev.scanout.n3ds.pica.TextureLayout>> picaTextures() {
        return TextureContracts.pica();
    }

    /** Whole command lists, for a tool that repacks them. */
    public static Contract<CommandList> picaLists() {
        return played("pica lists", Machine.N3DS, PicaArbitraries.commandLists(), PICA_COMMANDS, (bus, list, bytes) -> {
            Pica pica = Pica.open(bus);
            pica.submit(CommandList.fromBytes(bytes));
            return Outcome.of(pica.read(RenderTarget.fromRegisters(list.toRegisters())));
        });
    }

    /** Lists of methods, as pairs of an address and a value. */
    public static Contract<dev.scanout.nv1.DisplayList> nv1Lists() {
        return played(
                "nv1 lists",
                Machine.NV1,
                Nv1Arbitraries.displayLists(),
                new WordDifference(new MethodDecoder()),
                (bus, list, bytes) -> {
                    Nv1.open(bus, Nv1Arbitraries.SMALL_MODE).present(dev.scanout.nv1.DisplayList.fromBytes(bytes));
                    return Outcome.of(bus.frame());
                });
    }

    /** Video modes, as pairs of an address and a value. */
    public static Contract<dev.scanout.nv1.VideoMode> nv1Modes() {
        return registers("modes", Machine.NV1, RegisterValues.nv1Modes());
    }

    /** DMA buffers, for a packer of tags. */
    public static Contract<dev.scanout.permedia2.DisplayList> permedia2Lists() {
        return played(
                "permedia2 lists",
                Machine.PERMEDIA2,
                Permedia2Arbitraries.displayLists(),
                new WordDifference(new DmaDecoder()),
                (bus, list, bytes) -> {
                    Permedia2.open(bus, Permedia2Arbitraries.SMALL_MODE)
                            .present(dev.scanout.permedia2.DisplayList.fromBytes(bytes));
                    return Outcome.of(bus.frame());
                });
    }

    /** Video modes, as pairs of an address and a value. */
    public static Contract<dev.scanout.permedia2.VideoMode> permedia2Modes() {
        return registers("modes", Machine.PERMEDIA2, RegisterValues.permedia2Modes());
    }

    private static <T extends Encoded> Contract<T> played(
            String name, Machine machine, Arbitrary<T> values, WordDifference words, Contract.Player<T> player) {
        return new Contract<>(new Contract.Subject<>(name, machine, Encoded::toBytes, words, player, true), values);
    }

    private static <T extends Encoded> Contract<T> unseen(
            String name,
            Machine machine,
            Arbitrary<T> values,
            WordDifference words,
            BiConsumer<VideoBus, byte[]> send) {
        return new Contract<>(Contract.Subject.unseen(name, machine, Encoded::toBytes, words, send), values);
    }

    private static <T extends Encoded> Contract<T> registers(String name, Machine machine, Arbitrary<T> values) {
        Device device = Device.create(machine);
        Decoder decoder = (dump, commands) -> {
            RegisterWrites writes = RegisterWrites.fromBytes(dump);
            for (int i = 0; i < writes.size(); i++) {
                int value = writes.value(i);
                DecodedWord word = Probes.registerAt(device, writes.address(i))
                        .map(register -> new DecodedWord(register, value))
                        .orElse(DecodedWord.ofHex("value", value));
                commands.accept(new DecodedCommand(
                        8 * i,
                        "the write to " + Names.hex(writes.address(i)),
                        List.of(DecodedWord.ofHex("address", writes.address(i)), word)));
            }
        };
        return unseen(
                machine.id() + " " + name,
                machine,
                values,
                new WordDifference(decoder),
                (bus, bytes) -> RegisterWrites.fromBytes(bytes).writeTo(bus));
    }
}
