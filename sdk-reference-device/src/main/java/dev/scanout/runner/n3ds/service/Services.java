package dev.scanout.runner.n3ds.service;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.runner.core.Stop;
import dev.scanout.runner.n3ds.kernel.Kernel;
import dev.scanout.runner.n3ds.kernel.Refusal;
import dev.scanout.runner.n3ds.kernel.Request;
import dev.scanout.runner.n3ds.kernel.Semaphore;
import dev.scanout.runner.n3ds.kernel.Service;
import dev.scanout.runner.n3ds.kernel.Service.Session;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The two ports that every program can reach: {@code srv:}, which hands out services, and {@code err:f}. */
public final class Services {
    private static final int ACCESS_DENIED = 0xD8E06406;
    private static final Set<String> NETWORK =
            Set.of("soc:U", "soc:P", "http:C", "ssl:C", "nwm::UDS", "nwm::EXT", "frd:u", "frd:a", "boss:U", "boss:P");

    private final Kernel kernel;
    private final Map<String, Service> byName = new HashMap<>();

    public Services(Kernel kernel) {
        this.kernel = kernel;
        kernel.addPort("srv:", this::serve);
        kernel.addPort("err:f", Services::serveErrors);
    }

    public void add(Service service, String... names) {
        for (String name : names) {
            byName.put(name, service);
        }
    }

    private void serve(Request request) {
        switch (request.command()) {
            case 0x01, 0x09, 0x0A, 0x0C -> {} // Registering, and notifications, of which none ever comes.
            case 0x02 -> request.withHandles(new Semaphore(0, 1));
            case 0x05 -> request.withHandles(open(name(request)));
            case 0x0B -> request.reply(0);
            case 0x0E -> request.reply(byName.containsKey(name(request)) ? 1 : 0);
            default -> request.unknown();
        }
    }

    private Session open(String name) {
        Service service = byName.get(name);
        if (service != null) {
            return new Session(name, service);
        }
        if (NETWORK.contains(name)) {
            kernel.host().note("there is no network, so the service " + name + " is refused");
        } else {
            kernel.host().notModelled("the service " + Names.quote(name) + ", which is refused");
        }
        throw new Refusal(ACCESS_DENIED);
    }

    private static String name(Request request) {
        return Text.untilZero(new String(LittleEndian.toBytes(request.word(1), request.word(2)), US_ASCII));
    }

    private static void serveErrors(Request request) {
        if (request.command() == 1) {
            throw Stop.failure("the program threw the fatal error " + Names.hex(request.word(2)));
        }
    }
}
