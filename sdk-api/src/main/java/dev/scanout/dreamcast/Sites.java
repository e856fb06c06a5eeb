package dev.scanout.dreamcast;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.AddressSpace;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;

/** Marks the fields that hold an address in place, each with its path, so that they can be relocated. */
final class Sites {
    private Sites() {}

    static AddressSite of(VramAddress address, Field field) {
        return AddressSite.of(0, address.offset(), 0, field.mask())
                .withSpace(address instanceof Address64 ? AddressSpace.DREAMCAST_64 : AddressSpace.DREAMCAST_32);
    }

    /** The write of a register that holds an address and nothing else. */
    static RegisterWrites write(Register register, Field field, VramAddress address) {
        return RegisterWrites.builder()
                .writePointer(register.address(), field.of(address.offset()), of(address, field))
                .build();
    }
}
