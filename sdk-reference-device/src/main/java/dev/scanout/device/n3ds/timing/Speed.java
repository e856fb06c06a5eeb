package dev.scanout.device.n3ds.timing;

import dev.scanout.n3ds.internal.AddressMap;

/** How fast a copy runs, in MiB a second, as measured on a console for Azahar. */
public enum Speed {
    DMA(190, 310, 380),
    TRANSFER(450, 3100, 5400);

    private final int fcramToFcram;
    private final int fcramToVram;
    private final int fromVram;

    Speed(int fcramToFcram, int fcramToVram, int fromVram) {
        this.fcramToFcram = fcramToFcram;
        this.fcramToVram = fcramToVram;
        this.fromVram = fromVram;
    }

    public long nanoseconds(int source, int destination, long bytes) {
        int rate = AddressMap.isVram(source) ? fromVram : AddressMap.isVram(destination) ? fcramToVram : fcramToFcram;
        return (long) (bytes * 1e9 / rate / (1 << 20));
    }
}
