package dev.scanout.cli.replay;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.image.Image;
import dev.scanout.trace.LineAware;

/** Stands between a replay and its device. A tool overrides the calls that it wants to see or to change. */
public abstract class ForwardingBus implements VideoBus, LineAware {
    private final VideoBus target;

    protected ForwardingBus(VideoBus target) {
        this.target = target;
    }

    @Override
    public Machine machine() {
        return target.machine();
    }

    @Override
    public void atLine(int line) {
        if (target instanceof LineAware aware) {
            aware.atLine(line);
        }
    }

    @Override
    public int read32(int address) {
        return target.read32(address);
    }

    @Override
    public byte[] read(int address, int length) {
        return target.read(address, length);
    }

    @Override
    public void write8(int address, int value) {
        target.write8(address, value);
    }

    @Override
    public void write16(int address, int value) {
        target.write16(address, value);
    }

    @Override
    public void write32(int address, int value) {
        target.write32(address, value);
    }

    @Override
    public void load(int address, byte[] data) {
        target.load(address, data);
    }

    @Override
    public void stream(int address, byte[] words) {
        target.stream(address, words);
    }

    @Override
    public void gx(byte[] command) {
        target.gx(command);
    }

    @Override
    public void await(Event event) {
        target.await(event);
    }

    @Override
    public void poll(int address, int mask, int value) {
        target.poll(address, mask, value);
    }

    @Override
    public Image frame(Screen screen) {
        return target.frame(screen);
    }
}
