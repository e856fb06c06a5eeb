package dev.scanout.cli;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.device.Device;
import dev.scanout.image.Image;
import dev.scanout.trace.LineAware;

/** Stands between a replay and its device. A tool overrides the calls that it wants to see or to change. */
abstract class ForwardingBus implements VideoBus, LineAware {
    final Device device;

    ForwardingBus(Device device) {
        this.device = device;
    }

    @Override
    public Machine machine() {
        return device.machine();
    }

    @Override
    public void atLine(int line) {
        device.atLine(line);
    }

    @Override
    public int read32(int address) {
        return device.read32(address);
    }

    @Override
    public byte[] read(int address, int length) {
        return device.read(address, length);
    }

    @Override
    public void write8(int address, int value) {
        device.write8(address, value);
    }

    @Override
    public void write16(int address, int value) {
        device.write16(address, value);
    }

    @Override
    public void write32(int address, int value) {
        device.write32(address, value);
    }

    @Override
    public void load(int address, byte[] data) {
        device.load(address, data);
    }

    @Override
    public void stream(int address, byte[] words) {
        device.stream(address, words);
    }

    @Override
    public void gx(byte[] command) {
        device.gx(command);
    }

    @Override
    public void await(Event event) {
        device.await(event);
    }

    @Override
    public void poll(int address, int mask, int value) {
        device.poll(address, mask, value);
    }

    @Override
    public Image frame(Screen screen) {
        return device.frame(screen);
    }
}
