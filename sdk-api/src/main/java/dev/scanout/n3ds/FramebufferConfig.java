package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_A0;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_A1;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_ADDRESS;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_B0;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_B1;
import static java.util.Objects.requireNonNullElse;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.AddressSpace;
import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.AxisRegisters;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a display controller needs to show a picture. It has two pairs of buffers, one on show while the
 * other is drawn; in each pair, buffer B is read only in stereo. Only {@code mode} and {@code bufferA0} must be set.
 */
@Value
@With
public class FramebufferConfig implements Encoded {
    private static final int DMA_INTERVAL = 8;

    /** The panel, its timing and the pixel format. */
    VideoMode mode;

    /** The first line shown of pair 0's buffer A, aligned to 16. Its first pixel is the screen's bottom left one. */
    PhysicalAddress bufferA0;

    /** Buffer A of pair 1; by default, that of pair 0. */
    PhysicalAddress bufferA1;

    /** Buffer B of pair 0; by default, its buffer A. */
    PhysicalAddress bufferB0;

    /** Buffer B of pair 1; by default, its buffer A. */
    PhysicalAddress bufferB1;

    /** Bytes from one line to the next, a multiple of 16; by default, a line's. 0 repeats one line; less mirrors. */
    int strideBytes;

    /** The burst length; by default, libctru's for the memory that the buffers are in. */
    DmaSize dmaSize;

    /** What each channel is looked up in; by default, the identity. */
    ColorTable colorTable;

    /** The opaque colour shown where there is no pixel data; by default, black. */
    Color overscanColor;

    /** Whether the interrupt of each line is unmasked. The mode's horizontal timing says where it comes. */
    boolean lineInterrupt;

    private FramebufferConfig(
            VideoMode mode,
            PhysicalAddress bufferA0,
            PhysicalAddress bufferA1,
            PhysicalAddress bufferB0,
            PhysicalAddress bufferB1,
            int strideBytes,
            DmaSize dmaSize,
            ColorTable colorTable,
            Color overscanColor,
            boolean lineInterrupt) {
        this.mode = mode;
        this.strideBytes = Checks.multiple("stride", strideBytes, 16);
        this.dmaSize = dmaSize;
        this.bufferA0 = checkBuffer("bufferA0", bufferA0);
        this.bufferA1 = checkBuffer("bufferA1", bufferA1);
        this.bufferB0 = checkBuffer("bufferB0", bufferB0);
        this.bufferB1 = checkBuffer("bufferB1", bufferB1);
        checkArgument(overscanColor.alpha() == 255, "overscanColor is %s, but must be opaque", overscanColor);
        checkArgument(
                !lineInterrupt || mode.horizontal().interruptFires(),
                "lineInterrupt is set, but the mode's never fires; place it with Timing.withInterruptAt");
        this.colorTable = colorTable;
        this.overscanColor = overscanColor;
        this.lineInterrupt = lineInterrupt;
    }

    /** Shows one buffer of packed lines. */
    public static FramebufferConfig of(VideoMode mode, PhysicalAddress buffer) {
        return builder().mode(mode).bufferA0(buffer).build();
    }

    @lombok.Builder
    private static FramebufferConfig withDefaults(
            @Nullable VideoMode mode,
            @Nullable PhysicalAddress bufferA0,
            @Nullable PhysicalAddress bufferA1,
            @Nullable PhysicalAddress bufferB0,
            @Nullable PhysicalAddress bufferB1,
            @Nullable Integer strideBytes,
            @Nullable DmaSize dmaSize,
            @Nullable ColorTable colorTable,
            @Nullable Color overscanColor,
            boolean lineInterrupt) {
        if (mode == null || bufferA0 == null) {
            throw new IllegalArgumentException((mode == null ? "mode" : "bufferA0") + " is not set");
        }
        PhysicalAddress a1 = requireNonNullElse(bufferA1, bufferA0);
        PhysicalAddress b0 = requireNonNullElse(bufferB0, bufferA0);
        PhysicalAddress b1 = requireNonNullElse(bufferB1, a1);
        boolean allVram = Stream.of(bufferA0, a1, b0, b1).allMatch(PhysicalAddress::isVram);
        return new FramebufferConfig(
                mode,
                bufferA0,
                a1,
                b0,
                b1,
                requireNonNullElse(strideBytes, lineBytes(mode)),
                requireNonNullElse(dmaSize, allVram ? DmaSize.VRAM_ONLY : DmaSize.BYTES_64),
                requireNonNullElse(colorTable, ColorTable.IDENTITY),
                requireNonNullElse(overscanColor, Color.BLACK),
                lineInterrupt);
    }

    /** The configuration that {@link #toBytes()} gave. */
    public static FramebufferConfig fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The configuration that some writes leave in one controller; the top one, if they set both. */
    public static FramebufferConfig fromRegisters(RegisterWrites writes) {
        Lcd lcd = writes.find(LcdRegisters.FORMAT.address(Lcd.TOP.index())).isPresent() ? Lcd.TOP : Lcd.BOTTOM;
        ToIntFunction<Register> value = register -> writes.find(register.address(lcd.index()))
                .orElseThrow(() -> new IllegalArgumentException(register + " is not written"));
        int format = value.applyAsInt(LcdRegisters.FORMAT);
        VideoMode mode = VideoMode.builder()
                .lcd(lcd)
                .format(LcdRegisters.COLOR_FORMAT.decode(format))
                .horizontal(AxisRegisters.HORIZONTAL.read(value))
                .vertical(AxisRegisters.VERTICAL.read(value))
                .interlace(LcdRegisters.INTERLACE.decode(format))
                .doubleLines(LcdRegisters.DOUBLE_LINES.isSet(format))
                .syncActiveHigh(LcdRegisters.H_SYNC_HIGH.isSet(value.applyAsInt(LcdRegisters.SYNC_POLARITY)))
                .build();
        return new FramebufferConfig(
                mode,
                new PhysicalAddress(value.applyAsInt(BUFFER_A0)),
                new PhysicalAddress(value.applyAsInt(BUFFER_A1)),
                new PhysicalAddress(value.applyAsInt(BUFFER_B0)),
                new PhysicalAddress(value.applyAsInt(BUFFER_B1)),
                value.applyAsInt(LcdRegisters.STRIDE),
                LcdRegisters.DMA_SIZE.decode(format),
                ColorTable.fromRegisters(lcd, writes),
                ColorTable.unpack(value.applyAsInt(LcdRegisters.OVERSCAN_COLOR)),
                !LcdRegisters.MASK_H.isSet(value.applyAsInt(LcdRegisters.CONTROL)));
    }

    /** A builder that starts from this configuration. */
    public Builder toBuilder() {
        return builder()
                .mode(mode)
                .bufferA0(bufferA0)
                .bufferA1(bufferA1)
                .bufferB0(bufferB0)
                .bufferB1(bufferB1)
                .strideBytes(strideBytes)
                .dmaSize(dmaSize)
                .colorTable(colorTable)
                .overscanColor(overscanColor)
                .lineInterrupt(lineInterrupt);
    }

    /** The format word that a program gives to GSP. The register also gets {@code 0x80000}. */
    public int formatWord() {
        return LcdRegisters.COLOR_FORMAT.of(mode.format())
                | LcdRegisters.INTERLACE.of(mode.interlace())
                | LcdRegisters.DOUBLE_LINES.of(mode.doubleLines())
                | LcdRegisters.DMA_SIZE.of(dmaSize);
    }

    /** The writes that set the controller up, select pair 0 and start it. */
    public RegisterWrites toRegisters() {
        int unit = mode.lcd().index();
        RegisterWrites.Builder writes = RegisterWrites.builder();
        ObjIntConsumer<Register> write = (register, value) -> writes.write(register.address(unit), value);
        ObjIntConsumer<Register> point = (register, address) -> writes.writePointer(
                register.address(unit),
                address,
                AddressSite.of(0, address, 0, BUFFER_ADDRESS.mask()).withSpace(AddressSpace.N3DS_PHYSICAL));
        AxisRegisters.HORIZONTAL.write(mode.horizontal(), write);
        write.accept(LcdRegisters.H_FETCH, AxisRegisters.range(0, 1));
        AxisRegisters.VERTICAL.write(mode.vertical(), write);
        write.accept(LcdRegisters.V_STEP, 0);
        write.accept(LcdRegisters.SYNC_POLARITY, mode.syncActiveHigh() ? LcdRegisters.SYNC_POLARITY.mask() : 0);
        write.accept(LcdRegisters.OVERSCAN_COLOR, ColorTable.pack(overscanColor));
        write.accept(
                LcdRegisters.IMAGE_SIZE,
                LcdRegisters.IMAGE_PIXELS.of(mode.height()) | LcdRegisters.IMAGE_LINES.of(mode.width()));
        write.accept(LcdRegisters.LATCH, 0);
        point.accept(BUFFER_A0, bufferA0.value());
        point.accept(BUFFER_A1, bufferA1.value());
        point.accept(BUFFER_B0, bufferB0.value());
        point.accept(BUFFER_B1, bufferB1.value());
        write.accept(LcdRegisters.STRIDE, strideBytes);
        write.accept(LcdRegisters.FORMAT, formatWord() | LcdRegisters.DMA_INTERVAL.of(DMA_INTERVAL));
        writes.append(colorTable.toRegisters(mode.lcd()));
        write.accept(LcdRegisters.SELECT, 0);
        write.accept(
                LcdRegisters.CONTROL,
                LcdRegisters.ENABLE.mask()
                        | LcdRegisters.MASK_H.of(!lineInterrupt)
                        | LcdRegisters.MASK_ERROR.mask()
                        | LcdRegisters.OUTPUT_ENABLE.mask());
        return writes.build();
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }

    @Override
    public List<AddressSite> addressSites() {
        return toRegisters().addressSites();
    }

    private PhysicalAddress checkBuffer(String name, PhysicalAddress buffer) {
        Checks.aligned(name, buffer.value(), 16);
        long toLastLine = (long) strideBytes * (mode.width() - 1);
        long lowest = buffer.value() + Math.min(0, toLastLine);
        long bytes = Math.abs(toLastLine) + lineBytes(mode);
        checkArgument(
                lowest >= 0 && bytes <= AddressMap.room((int) lowest),
                "%s is %s, but %s lines from there, %s bytes apart, are not all in VRAM or all in FCRAM",
                name,
                buffer,
                mode.width(),
                strideBytes);
        checkArgument(
                dmaSize != DmaSize.VRAM_ONLY || buffer.isVram(),
                "%s is in FCRAM, which shows black with dmaSize VRAM_ONLY; use BYTES_64",
                name);
        return buffer;
    }

    private static int lineBytes(VideoMode mode) {
        return mode.height() * mode.format().bytesPerPixel();
    }
}
