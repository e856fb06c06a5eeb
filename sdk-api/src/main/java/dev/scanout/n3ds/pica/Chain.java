package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_JUMP;
import static dev.scanout.n3ds.pica.CommandRegisters.FINALIZE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_INVALIDATE;

import dev.scanout.bus.AddressSite;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.CommandWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A finished list's words, and how it leads to other lists. Each call cuts it into runs, which the hardware is started
 * on one at a time.
 *
 * @param used the memory that it, and every list that it leads to, points at
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Chain(int[] words, List<AddressSite> sites, List<Call> calls, List<PhysicalAddress> used) {
    /**
     * @param aim the byte offset of the two commands that set the size and address of the way back
     * @param resume the byte offset at which the list goes on
     */
    record Call(int aim, int resume) {}

    static Chain of(Commands commands, List<Call> calls) {
        return new Chain(commands.words(), commands.sites(), List.copyOf(calls), commands.used())
                .placed(new PhysicalAddress(0));
    }

    static Chain fromBytes(byte[] bytes) {
        int[] words = LittleEndian.toWords(bytes);
        for (int at = 0; at < words.length; at += CommandWords.lengthInWords(words[at + 1])) {
            checkArgument(
                    at + 1 < words.length && at + CommandWords.lengthInWords(words[at + 1]) <= words.length,
                    "the command at byte %s is cut off",
                    4 * at);
        }
        return new Chain(words, List.of(), List.of(), List.of());
    }

    int byteSize() {
        return 4 * words.length;
    }

    int endOfRun(int run) {
        return run < calls.size() ? calls.get(run).resume() : byteSize();
    }

    /** With the ways back from its calls filled in. */
    Chain placed(PhysicalAddress address) {
        int[] moved = words.clone();
        List<AddressSite> movedSites = new ArrayList<>(sites);
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            AddressSite site = Commands.site(address.plus(call.resume()), 3, CMDBUF_ADDRESS_DIV8.mask())
                    .withOffset(call.aim() + 8);
            moved[call.aim() / 4] = Jumps.sizeWord(endOfRun(i + 1) - call.resume());
            moved[site.offset() / 4] = site.patch(0, site.address());
            movedSites.replaceAll(old -> old.offset() == site.offset() ? site : old);
        }
        return new Chain(moved, List.copyOf(movedSites), calls, used);
    }

    /** Whether it can run on its own: it ends with FINALIZE or a jump away, on a 16-byte boundary. */
    boolean ends() {
        return byteSize() % Jumps.ALIGNMENT == 0
                && Set.of(FINALIZE.address(), CMDBUF_JUMP.address(Jumps.AWAY)).contains(lastRegister());
    }

    /** Writes a call of this subroutine, which lies at an address, and notes the state that it leaves. */
    Call writeCall(Commands out, PhysicalAddress address, Runnable leaveTarget) {
        checkArgument(
                lastRegister() == CMDBUF_JUMP.address(Jumps.BACK),
                "the list does not return; make it with buildSubroutine()");
        PicaChecks.memory("the subroutine's address", address, Jumps.ALIGNMENT, byteSize());
        if (Writes.of(words, sites).find(FRAMEBUFFER_INVALIDATE.address()).isPresent()) {
            leaveTarget.run();
        }
        int aim = out.byteSize();
        Jumps.aim(out, Jumps.BACK, address, 0); // Filled in when the caller is placed.
        writeJump(out, address);
        Writes.forEach(words, (offset, register, byteMask, value) -> out.remember(register, byteMask, value));
        out.forgetTables();
        return new Call(aim, out.byteSize());
    }

    /** Writes a jump to this list, which lies at an address. */
    void writeJump(Commands out, PhysicalAddress address) {
        Jumps.aim(out, Jumps.AWAY, address, endOfRun(0));
        Jumps.jump(out, Jumps.AWAY);
        used.forEach(out::use);
    }

    private int lastRegister() {
        int[] last = {-1};
        Writes.forEach(words, (offset, register, byteMask, value) -> last[0] = register);
        return last[0];
    }
}
