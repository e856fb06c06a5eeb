package dev.scanout.n3ds.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.MapMaker;
import dev.scanout.internal.Names;
import java.util.Map;
import java.util.Optional;

/**
 * One allocation of a driver's. An address is a value, and the same number comes round again, so a lease goes with the
 * very object that the driver gave out. Handles keep that object; one that a program made itself has no lease.
 */
public final class Lease {
    private static final Map<Object, Lease> BY_ADDRESS =
            new MapMaker().weakKeys().makeMap();

    private final Object owner;
    private final int address;
    private String noun = "allocation";
    private boolean freed;

    /** The owner stands for the driver. It must not lead to the addresses, which are held weakly. */
    public Lease(Object owner, int address) {
        this.owner = owner;
        this.address = address;
    }

    public static Optional<Lease> of(Object address) {
        return Optional.ofNullable(BY_ADDRESS.get(address));
    }

    /** Gives an address the lease of the one that it was made from. */
    public static <T> T pass(Object from, T to) {
        of(from).ifPresent(lease -> lease.attachTo(to));
        return to;
    }

    public void attachTo(Object address) {
        BY_ADDRESS.put(address, this);
    }

    /** Says what is kept there, for messages. */
    public void name(String what) {
        noun = what;
    }

    public void end() {
        freed = true;
    }

    public void check(Object driver) {
        checkArgument(owner.equals(driver), "the %s at %s belongs to another driver", noun, Names.hex(address));
        checkArgument(!freed, "the %s at %s has been freed", noun, Names.hex(address));
    }
}
