package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.CombinerRegisters.ALPHA_OP;
import static dev.scanout.n3ds.pica.CombinerRegisters.ALPHA_OPERAND_A;
import static dev.scanout.n3ds.pica.CombinerRegisters.ALPHA_OPERAND_B;
import static dev.scanout.n3ds.pica.CombinerRegisters.ALPHA_OPERAND_C;
import static dev.scanout.n3ds.pica.CombinerRegisters.ALPHA_SCALE;
import static dev.scanout.n3ds.pica.CombinerRegisters.ALPHA_SOURCE_A;
import static dev.scanout.n3ds.pica.CombinerRegisters.ALPHA_SOURCE_B;
import static dev.scanout.n3ds.pica.CombinerRegisters.ALPHA_SOURCE_C;
import static dev.scanout.n3ds.pica.CombinerRegisters.COLOR_OP;
import static dev.scanout.n3ds.pica.CombinerRegisters.COLOR_OPERAND_A;
import static dev.scanout.n3ds.pica.CombinerRegisters.COLOR_OPERAND_B;
import static dev.scanout.n3ds.pica.CombinerRegisters.COLOR_OPERAND_C;
import static dev.scanout.n3ds.pica.CombinerRegisters.COLOR_SCALE;
import static dev.scanout.n3ds.pica.CombinerRegisters.COLOR_SOURCE_A;
import static dev.scanout.n3ds.pica.CombinerRegisters.COLOR_SOURCE_B;
import static dev.scanout.n3ds.pica.CombinerRegisters.COLOR_SOURCE_C;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_COLOR;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_COMBINER;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_OPERAND;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_SCALE;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_SOURCE;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.register.EnumField;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.stream.Stream;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;

/**
 * One of the six stages that make a fragment's colour from the vertex colour, lighting and textures. Each computes its
 * colour and its alpha from three operands, a, b and c. On its own, it is encoded for stage 0.
 */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class Combiner extends PicaState {
    /** An idle stage. All six always run, so those not needed do this. */
    public static final Combiner PASS = of(CombinerOp.REPLACE, CombinerSource.PREVIOUS);

    static final int STAGES = 6;

    /** What makes the colour. */
    CombinerOp colorOp;

    /** Where a, b and c come from. Those not given are the vertex colour. */
    List<CombinerSource> colorSources;

    /** What is taken from each source. Those not given are its colour. */
    List<ColorOperand> colorOperands;

    /** What the colour is then multiplied by. */
    CombinerScale colorScale;

    /** What makes the alpha. */
    CombinerOp alphaOp;

    /** Where a, b and c come from. Those not given are the vertex colour. */
    List<CombinerSource> alphaSources;

    /** What is taken from each source. Those not given are its alpha. */
    List<AlphaOperand> alphaOperands;

    /** What the alpha is then multiplied by. */
    CombinerScale alphaScale;

    /** What {@link CombinerSource#CONSTANT} reads in this stage. */
    Color constant;

    @lombok.Builder(toBuilder = true)
    private Combiner(
            CombinerOp colorOp,
            List<CombinerSource> colorSources,
            List<ColorOperand> colorOperands,
            CombinerScale colorScale,
            CombinerOp alphaOp,
            List<CombinerSource> alphaSources,
            List<AlphaOperand> alphaOperands,
            CombinerScale alphaScale,
            Color constant) {
        this.colorOp = colorOp;
        this.colorSources =
                three("colour sources of " + colorOp, colorSources, colorOp.operands(), CombinerSource.VERTEX_COLOR);
        this.colorOperands = three("colour operands", colorOperands, 0, ColorOperand.COLOR);
        this.colorScale = colorScale;
        this.alphaOp = alphaOp;
        this.alphaSources =
                three("alpha sources of " + alphaOp, alphaSources, alphaOp.operands(), CombinerSource.VERTEX_COLOR);
        this.alphaOperands = three("alpha operands", alphaOperands, 0, AlphaOperand.ALPHA);
        this.alphaScale = alphaScale;
        this.constant = constant;
    }

    /** The same operation for colour and alpha. */
    public static Combiner of(CombinerOp op, CombinerSource... sources) {
        return new Combiner(
                op,
                List.of(sources),
                List.of(),
                CombinerScale.X1,
                op,
                List.of(sources),
                List.of(),
                CombinerScale.X1,
                Color.WHITE);
    }

    /** The stage 0 that these writes set. */
    public static Combiner fromRegisters(RegisterWrites writes) {
        return fromRegisters(writes, 0);
    }

    /** A stage, 0 to 5, that these writes set. */
    public static Combiner fromRegisters(RegisterWrites writes, int stage) {
        int sources = writes.get(TEXENV_SOURCE.get(checkStage(stage)));
        int operands = writes.get(TEXENV_OPERAND.get(stage));
        int ops = writes.get(TEXENV_COMBINER.get(stage));
        int scales = writes.get(TEXENV_SCALE.get(stage));
        return new Combiner(
                COLOR_OP.decode(ops),
                List.of(COLOR_SOURCE_A.decode(sources), COLOR_SOURCE_B.decode(sources), COLOR_SOURCE_C.decode(sources)),
                List.of(
                        COLOR_OPERAND_A.decode(operands),
                        COLOR_OPERAND_B.decode(operands),
                        COLOR_OPERAND_C.decode(operands)),
                COLOR_SCALE.decode(scales),
                ALPHA_OP.decode(ops),
                List.of(ALPHA_SOURCE_A.decode(sources), ALPHA_SOURCE_B.decode(sources), ALPHA_SOURCE_C.decode(sources)),
                List.of(
                        ALPHA_OPERAND_A.decode(operands),
                        ALPHA_OPERAND_B.decode(operands),
                        ALPHA_OPERAND_C.decode(operands)),
                ALPHA_SCALE.decode(scales),
                Commands.color(writes.get(TEXENV_COLOR.get(stage))));
    }

    /** The stage 0 that these commands set. */
    public static Combiner fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    /** With another operation for the colour alone. */
    public Combiner withColor(CombinerOp op, CombinerSource... sources) {
        return toBuilder().colorOp(op).colorSources(List.of(sources)).build();
    }

    /** With another operation for the alpha alone. */
    public Combiner withAlpha(CombinerOp op, CombinerSource... sources) {
        return toBuilder().alphaOp(op).alphaSources(List.of(sources)).build();
    }

    @Override
    void writeTo(Commands out) {
        writeTo(out, 0);
    }

    void writeTo(Commands out, int stage) {
        out.run(
                TEXENV_SOURCE.get(checkStage(stage)),
                pack(colorSources, COLOR_SOURCE_A, COLOR_SOURCE_B, COLOR_SOURCE_C)
                        | pack(alphaSources, ALPHA_SOURCE_A, ALPHA_SOURCE_B, ALPHA_SOURCE_C),
                pack(colorOperands, COLOR_OPERAND_A, COLOR_OPERAND_B, COLOR_OPERAND_C)
                        | pack(alphaOperands, ALPHA_OPERAND_A, ALPHA_OPERAND_B, ALPHA_OPERAND_C),
                COLOR_OP.of(colorOp) | ALPHA_OP.of(alphaOp),
                Commands.abgr(constant),
                COLOR_SCALE.of(colorScale) | ALPHA_SCALE.of(alphaScale));
    }

    private static int checkStage(int stage) {
        return Checks.range("combiner stage", stage, 0, STAGES - 1);
    }

    private static <E extends Enum<E>> int pack(List<E> values, EnumField<E> a, EnumField<E> b, EnumField<E> c) {
        return a.of(values.get(0)) | b.of(values.get(1)) | c.of(values.get(2));
    }

    private static <T> List<T> three(String name, List<T> given, int least, T filler) {
        return Stream.concat(PicaChecks.size(name, given, least, 3).stream(), Stream.generate(() -> filler))
                .limit(3)
                .toList();
    }
}
