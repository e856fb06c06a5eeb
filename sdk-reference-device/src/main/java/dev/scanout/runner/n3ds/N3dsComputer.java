package dev.scanout.runner.n3ds;

import com.google.common.base.Joiner;
import dev.scanout.bus.Screen;
import dev.scanout.device.Device;
import dev.scanout.device.Input;
import dev.scanout.device.Origin;
import dev.scanout.image.Image;
import dev.scanout.runner.arm.Fault;
import dev.scanout.runner.core.Computer;
import dev.scanout.runner.core.FileNode;
import dev.scanout.runner.core.FileTree;
import dev.scanout.runner.core.Host;
import dev.scanout.runner.core.Stop;
import dev.scanout.runner.core.Tape;
import dev.scanout.runner.n3ds.gpu.Gpu;
import dev.scanout.runner.n3ds.gpu.GxQueue;
import dev.scanout.runner.n3ds.gpu.Screens;
import dev.scanout.runner.n3ds.kernel.Kernel;
import dev.scanout.runner.n3ds.kernel.MemoryManager;
import dev.scanout.runner.n3ds.memory.AddressSpace;
import dev.scanout.runner.n3ds.service.Apt;
import dev.scanout.runner.n3ds.service.Csnd;
import dev.scanout.runner.n3ds.service.Dsp;
import dev.scanout.runner.n3ds.service.Fs;
import dev.scanout.runner.n3ds.service.GspGpu;
import dev.scanout.runner.n3ds.service.Hid;
import dev.scanout.runner.n3ds.service.Services;
import dev.scanout.runner.n3ds.service.SmallServices;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An Old 3DS with one program on it: stand-ins for its kernel and services, around the reference device. */
final class N3dsComputer implements Computer {
    /** How far into FCRAM a used console's linear heap starts. */
    private static final int USED_LINEAR_BYTES = 0x123000;

    private final Gpu gpu;
    private final Screens screens;
    private final Kernel kernel;
    private final GspGpu gsp;
    private final Hid hid;
    private final Dsp dsp;

    /** {@code container} is the 3DSX file, which a program opens to read its RomFS. */
    N3dsComputer(Host host, Executable program, Optional<FileNode> container) {
        AddressSpace space = new AddressSpace();
        gpu = new Gpu(host);
        screens = new Screens(gpu);
        GxQueue queue = new GxQueue(gpu, space);
        MemoryManager heaps = new MemoryManager(space, gpu.memory(), host.dirty() ? USED_LINEAR_BYTES : 0);
        kernel = new Kernel(host, space, heaps, queue::flush);
        gsp = new GspGpu(kernel, gpu, queue, screens);
        hid = new Hid(kernel);
        dsp = new Dsp(kernel);

        String path = folderOnCard(host) + container.map(FileNode::name).orElse("program.3dsx");
        Map<String, FileNode> standIns = new HashMap<>(Map.of(Dsp.FIRMWARE, emptyFirmware()));
        container.ifPresent(file -> standIns.put(path, file));
        Services services = new Services(kernel);
        services.add(new Apt(kernel, gpu.memory()), "APT:U", "APT:A", "APT:S");
        services.add(gsp, "gsp::Gpu");
        services.add(hid, "hid:USER", "hid:SPVR");
        services.add(new Fs(host, standIns, container, program.romFsOffset()), "fs:USER");
        services.add(dsp, "dsp::DSP");
        services.add(new Csnd(kernel), "csnd:SND");
        SmallServices.addTo(services);

        Libctru.watch(program, kernel, gsp);
        Launcher.launch(program, path, kernel, heaps, gpu.memory());
        gpu.setProcessor(kernel::origin);
    }

    @Override
    public Device device() {
        return gpu.device();
    }

    @Override
    public void runToBlank() {
        long blank = kernel.now() + gsp.framePeriod();
        try {
            while (kernel.now() < blank) {
                kernel.step(Math.min(blank, Math.min(gsp.nextEvent(), dsp.nextEvent())));
                if (kernel.now() >= gsp.nextEvent()) {
                    gsp.catchUp();
                }
                if (kernel.now() >= dsp.nextEvent()) {
                    dsp.playFrame();
                }
            }
            gsp.blank();
            hid.blank();
        } catch (Fault fault) {
            throw kernel.crash(fault);
        }
    }

    @Override
    public void setInput(Input input) {
        hid.setInput(input);
    }

    @Override
    public long renders() {
        return gsp.lists();
    }

    @Override
    public long instructions() {
        return kernel.instructions();
    }

    @Override
    public List<Screen> screens() {
        return screens.inUse();
    }

    @Override
    public Image screen(Screen screen) {
        return screens.picture(screen);
    }

    @Override
    public byte[] read(int address, int length) {
        try {
            return kernel.memory().read(address, length);
        } catch (Fault fault) {
            throw new IllegalArgumentException("the program's memory does not allow a " + fault.getMessage(), fault);
        }
    }

    @Override
    public Origin origin() {
        return kernel.origin();
    }

    @Override
    public boolean isStuck() {
        return gpu.hangCause().isPresent();
    }

    @Override
    public Stop hang(String symptom) {
        return kernel.hang(
                symptom,
                gpu.hangCause().map(cause -> "; the GPU hangs: " + cause).orElse(""));
    }

    @Override
    public Optional<Tape> tape() {
        return gpu.tape();
    }

    /** A program that lies below the card's folder starts there, as libctru opens relative paths beside it. */
    private static String folderOnCard(Host host) {
        Path file = host.program().toAbsolutePath().normalize();
        for (int first = 0; first < file.getNameCount() - 1; first++) {
            String folder = "/" + Joiner.on('/').join(file.subpath(first, file.getNameCount() - 1)) + "/";
            if (host.files().find(folder + file.getFileName()).isPresent()) {
                return folder;
            }
        }
        return "/";
    }

    private static FileNode emptyFirmware() {
        FileTree nowhere = FileTree.empty();
        FileNode file = nowhere.create("firmware", false).orElseThrow();
        nowhere.resize(file, 0x1000);
        return file;
    }
}
