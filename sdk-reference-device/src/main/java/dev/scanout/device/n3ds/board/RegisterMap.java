package dev.scanout.device.n3ds.board;

import static dev.scanout.n3ds.GxRegisters.BANKS_OFF;
import static dev.scanout.n3ds.GxRegisters.FLAG_P3D;
import static dev.scanout.n3ds.GxRegisters.FLAG_PDC0;
import static dev.scanout.n3ds.GxRegisters.FLAG_PDC1;
import static dev.scanout.n3ds.GxRegisters.FLAG_PPF;
import static dev.scanout.n3ds.GxRegisters.FLAG_PSC0;
import static dev.scanout.n3ds.GxRegisters.FLAG_PSC1;
import static dev.scanout.n3ds.GxRegisters.HARDWARE_ID;
import static dev.scanout.n3ds.GxRegisters.INTERRUPT_FLAGS;
import static dev.scanout.n3ds.GxRegisters.NEW_MODEL;
import static dev.scanout.n3ds.GxRegisters.PPF_INPUT;
import static dev.scanout.n3ds.GxRegisters.VRAM_CONTROL;
import static dev.scanout.n3ds.LcdRegisters.H_TOTAL;

import dev.scanout.bus.Event;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.fill.FillUnit;
import dev.scanout.device.n3ds.lcd.DisplayController;
import dev.scanout.device.n3ds.memory.Arbiter;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.RegisterBank;
import dev.scanout.device.n3ds.pica.PicaCore;
import dev.scanout.device.n3ds.timing.Engines;
import dev.scanout.device.n3ds.transfer.TransferEngine;
import dev.scanout.n3ds.GxRegisters;
import dev.scanout.n3ds.LcdRegisters;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.pica.PicaRegisters;
import dev.scanout.register.Register;
import java.util.List;
import java.util.Optional;

/** Sends each access in the GPU's register space to its unit, and holds the few registers that belong to none. */
final class RegisterMap {
    private final Board board;
    private final Arbiter arbiter;
    private final Engines engines;
    private final PicaCore core;
    private final List<FillUnit> fills;
    private final TransferEngine transfer;
    private final List<DisplayController> displays;
    private final RegisterBank general = new RegisterBank();

    RegisterMap(
            Board board,
            Memory memory,
            Arbiter arbiter,
            Engines engines,
            PicaCore core,
            List<DisplayController> displays) {
        this.board = board;
        this.arbiter = arbiter;
        this.engines = engines;
        this.core = core;
        this.displays = displays;
        this.fills = List.of(
                new FillUnit(board, memory, arbiter, engines.get(Event.PSC0)),
                new FillUnit(board, memory, arbiter, engines.get(Event.PSC1)));
        this.transfer = new TransferEngine(board, memory, arbiter, engines.get(Event.PPF));
    }

    /** The register at a physical address. */
    Optional<Register> find(int address) {
        if (!AddressMap.isRegister(address)) {
            return Optional.empty();
        }
        return address >= PicaRegisters.BASE_ADDRESS
                ? core.registerAt(address)
                : GxRegisters.TABLE.find(address).or(() -> LcdRegisters.TABLE.find(address));
    }

    int read(int address) {
        if (address >= PicaRegisters.BASE_ADDRESS) {
            return core.read32(address);
        }
        Register register = find(address).orElse(null);
        if (register == null) {
            board.unmapped(address);
            return 0;
        }
        return switch (Unit.of(register)) {
            case FILL -> fills.get(register.indexOf(address)).read(register);
            case DISPLAY -> displays.get(register.indexOf(address)).read(register);
            case TRANSFER -> transfer.read(register);
            case GENERAL -> readGeneral(register);
        };
    }

    void write(int address, int value, Origin origin) {
        if (address >= PicaRegisters.BASE_ADDRESS) {
            core.write32(address, value, origin);
            return;
        }
        Register register = find(address).orElse(null);
        if (register == null) {
            board.unmapped(address);
            return;
        }
        switch (Unit.of(register)) {
            case FILL -> fills.get(register.indexOf(address)).write(register, value, origin);
            case DISPLAY -> displays.get(register.indexOf(address)).write(register, value, origin);
            case TRANSFER -> transfer.write(register, value, origin);
            case GENERAL -> {
                general.set(register, value, origin);
                arbiter.setBanksOff(BANKS_OFF.get(general.get(VRAM_CONTROL)));
            }
        }
    }

    private int readGeneral(Register register) {
        if (register == INTERRUPT_FLAGS) {
            return FLAG_PSC0.of(engines.get(Event.PSC0).isFlagged())
                    | FLAG_PSC1.of(engines.get(Event.PSC1).isFlagged())
                    | FLAG_PDC0.of(displays.get(0).isFlagged())
                    | FLAG_PDC1.of(displays.get(1).isFlagged())
                    | FLAG_PPF.of(engines.get(Event.PPF).isFlagged())
                    | FLAG_P3D.of(engines.get(Event.P3D).isFlagged());
        }
        return register == HARDWARE_ID ? NEW_MODEL.mask() : general.get(register);
    }

    private enum Unit {
        GENERAL,
        FILL,
        DISPLAY,
        TRANSFER;

        static Unit of(Register register) {
            if (register.address() >= PPF_INPUT.address()) {
                return TRANSFER;
            }
            if (register.address() >= H_TOTAL.address()) {
                return DISPLAY;
            }
            return register.count() > 1 ? FILL : GENERAL;
        }
    }
}
