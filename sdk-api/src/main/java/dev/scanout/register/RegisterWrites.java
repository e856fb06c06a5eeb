package dev.scanout.register;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Bus;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.internal.WordBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lombok.EqualsAndHashCode;

/**
 * 32-bit writes in order: the hardware form of a video mode, or of anything else that lives in registers. As bytes, each
 * write is its address and then its value.
 */
@EqualsAndHashCode
public final class RegisterWrites implements Encoded {
    private final int[] pairs;

    @EqualsAndHashCode.Exclude
    private final ImmutableList<AddressSite> addressSites;

    private RegisterWrites(int[] pairs, List<AddressSite> addressSites) {
        this.pairs = pairs;
        this.addressSites = ImmutableList.copyOf(addressSites);
    }

    /** Starts an empty sequence. */
    public static Builder builder() {
        return new Builder();
    }

    /** The writes that {@link #toBytes()} gave. */
    public static RegisterWrites fromBytes(byte[] bytes) {
        checkArgument(bytes.length % 8 == 0, "%s bytes are not a whole number of 8-byte writes", bytes.length);
        return new RegisterWrites(LittleEndian.toWords(bytes), List.of());
    }

    /** The number of writes. */
    public int size() {
        return pairs.length / 2;
    }

    /** The address of a write. */
    public int address(int index) {
        return pairs[2 * index];
    }

    /** The value of a write. */
    public int value(int index) {
        return pairs[2 * index + 1];
    }

    /** The last value written to an address, if any is. */
    public OptionalInt find(int address) {
        for (int i = size() - 1; i >= 0; i--) {
            if (address(i) == address) {
                return OptionalInt.of(value(i));
            }
        }
        return OptionalInt.empty();
    }

    /**
     * The last value written to a register.
     *
     * @throws IllegalArgumentException if none is
     */
    public int get(Register register) {
        return find(register.address()).orElseThrow(() -> new IllegalArgumentException(register + " is not written"));
    }

    /** Performs the writes. */
    public void writeTo(Bus bus) {
        for (int i = 0; i < size(); i++) {
            bus.write32(address(i), value(i));
        }
    }

    @Override
    public byte[] toBytes() {
        return LittleEndian.toBytes(pairs);
    }

    @Override
    public List<AddressSite> addressSites() {
        return addressSites;
    }

    @Override
    public String toString() {
        List<String> writes = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            writes.add(Names.hex(address(i)) + "=" + Names.hex(value(i)));
        }
        return writes.toString();
    }

    /** Collects writes in order. */
    public static final class Builder {
        private final WordBuffer pairs = new WordBuffer();
        private final List<AddressSite> addressSites = new ArrayList<>();

        private Builder() {}

        /** Appends a write to a register. */
        public Builder write(Register register, int value) {
            return write(register.address(), value);
        }

        /** Appends a write to any address. */
        public Builder write(int address, int value) {
            pairs.add(address);
            pairs.add(value);
            return this;
        }

        /** Appends a write whose value holds {@code pointer} as an {@link AddressSite} with that shift and mask. */
        public Builder writePointer(Register register, int value, int pointer, int shift, int mask) {
            return writePointer(register.address(), value, pointer, shift, mask);
        }

        /** The same for any address, such as an element of an array. */
        public Builder writePointer(int address, int value, int pointer, int shift, int mask) {
            return writePointer(address, value, AddressSite.of(0, pointer, shift, mask));
        }

        /** Appends a write whose value holds an address as the site says. The site gets the offset of that value. */
        public Builder writePointer(int address, int value, AddressSite site) {
            addressSites.add(site.withOffset(pairs.size() * 4 + 4));
            return write(address, value);
        }

        /** Appends other writes. */
        public Builder append(RegisterWrites writes) {
            int offset = pairs.size() * 4;
            for (AddressSite site : writes.addressSites) {
                addressSites.add(site.withOffset(offset + site.offset()));
            }
            pairs.addAll(writes.pairs);
            return this;
        }

        /** The writes so far. */
        public RegisterWrites build() {
            return new RegisterWrites(pairs.toArray(), addressSites);
        }
    }
}
